import { InputError } from '../core/errors.ts';
import type { GenerationSettings } from '../formats/generation/settings.ts';
import { reviewPicture } from '../formats/pictures/review.ts';
import type { Source } from '../formats/sources/source.ts';
import { say } from './terminal.ts';

/** What to try, where a picture would make a better sample after some treatment. */
function adviceOn(source: Source, settings: GenerationSettings): string | undefined {
  const { scaleDown, shrink, colours, block = [1, 1] } = settings;
  const isTreated = (scaleDown ?? shrink ?? colours) !== undefined || block[0] * block[1] > 1;
  if (source.kind !== 'picture' || isTreated) return undefined;
  const { enlargement, isPhoto } = reviewPicture(source.picture);
  if (enlargement > 1)
    return `${source.name} looks like pixel art enlarged ${enlargement} times; try --scale-down ${enlargement}`;
  return isPhoto ? `${source.name} has as many colours as a photo; try --shrink 48 --colours 6` : undefined;
}

/** Runs `learn`. Any advice on the picture follows as a note, or joins the error if there is one. */
export function withAdvice<Learnt>(source: Source, settings: GenerationSettings, learn: () => Learnt): Learnt {
  const advice = adviceOn(source, settings);
  try {
    const learnt = learn();
    if (advice) say(`note: ${advice}`);
    return learnt;
  } catch (error) {
    throw advice && error instanceof InputError ? new InputError(`${error.message} (${advice})`) : error;
  }
}
