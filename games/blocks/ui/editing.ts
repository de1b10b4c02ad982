import type { TileDescription } from 'collapse-arcade';
import { notifyError } from '../../shell/index.ts';
import type { BlockSet } from '../sets/block-set.ts';
import type { Survey } from '../sets/survey.ts';
import type { Studio } from '../studio.ts';

export interface EditorProps {
  studio: Studio;
  survey: Survey;
}

export interface BlockProps extends EditorProps {
  block: TileDescription;
}

/** Makes an edit, or tells the visitor why not. Says whether it was made. */
export function attempt({ workshop }: Studio, change: (set: BlockSet) => BlockSet): boolean {
  try {
    workshop.edit(change);
    return true;
  } catch (error) {
    notifyError(error);
    return false;
  }
}

export function show({ chosen }: Studio, block?: string, side = chosen.value.side): void {
  chosen.value = { block, side };
}

/** A colour input takes nothing but `#rrggbb`. */
export const sixDigits = (colour: string): string =>
  colour.length === 4 ? colour.replace(/\w/g, '$&$&') : colour.slice(0, 7);
