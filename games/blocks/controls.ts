import { action, type System } from '../../engine/index.ts';
import { layersShown, showLayers, turnView } from './settings.ts';
import type { Studio } from './studio.ts';

const Generate = action('Generate', { keys: ['Space', 'KeyG'], buttons: ['a'] });
const Clear = action('Clear', { keys: ['KeyC'], buttons: ['b'] });
const TurnLeft = action('Turn left', { keys: ['KeyQ'], buttons: ['x'] });
const TurnRight = action('Turn right', { keys: ['KeyE'], buttons: ['y'] });
const SliceOff = action('Slice off a layer', { keys: ['KeyF', 'PageDown'] });
const PutBack = action('Put a layer back', { keys: ['KeyR', 'PageUp'] });

export const studioActions = [Generate, Clear, TurnLeft, TurnRight, SliceOff, PutBack];

export function keysOf({ settings, foreman }: Studio): System {
  return function readKeys({ input }) {
    if (settings.view.value !== 'world') return;
    if (input.pressed(Generate)) foreman.generate();
    if (input.pressed(Clear)) foreman.clear();
    if (input.pressed(TurnLeft)) turnView(settings, 1);
    if (input.pressed(TurnRight)) turnView(settings, -1);
    if (input.pressed(SliceOff)) showLayers(settings, layersShown(settings) - 1);
    if (input.pressed(PutBack)) showLayers(settings, layersShown(settings) + 1);
  };
}

/** The editor is a form, whose keys never reach the game. While typing, the browser's own undo applies. */
export function hearUndoKeys({ settings, workshop }: Studio, signal: AbortSignal): void {
  const hear = (event: KeyboardEvent) => {
    const key = event.key.toLowerCase();
    if (settings.view.value !== 'rules' || !(event.ctrlKey || event.metaKey) || (key !== 'z' && key !== 'y')) return;
    if ((event.target as Element).closest('dialog, input[type=text], input[type=number]')) return;
    event.preventDefault();
    workshop.retrace(key === 'y' || event.shiftKey ? 1 : -1);
  };
  addEventListener('keydown', hear, { signal });
}
