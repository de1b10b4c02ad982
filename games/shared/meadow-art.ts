import field from '../../assets/built/art/field.ts';
import meadow from '../../assets/built/art/meadow.ts';
import type { Sheet, Stage } from '../../engine/browser.ts';
import { nextTask } from '../../engine/index.ts';

/** The art is kept this many times enlarged and is filtered down, so that its pixels stay even at any zoom. */
const ENLARGEMENT = 3;

/** Loads what a `WaveView` draws with, as one texture. Its frames are named `meadow/bee-0` and so on. */
export async function loadMeadowArt({ textures }: Stage): Promise<void> {
  await textures.load({ meadow, field });
  await nextTask();
  const [upper, lower] = [textures.get('meadow').source, textures.get('field').source];
  const canvas = document.createElement('canvas');
  canvas.width = Math.max(upper.width, lower.width) * ENLARGEMENT;
  canvas.height = (upper.height + lower.height) * ENLARGEMENT;
  const context = canvas.getContext('2d');
  if (!context) throw new Error('This browser would not give the meadow a canvas to be drawn on.');
  context.imageSmoothingEnabled = false;
  context.scale(ENLARGEMENT, ENLARGEMENT);
  context.drawImage(upper.resource, 0, 0);
  context.drawImage(lower.resource, 0, upper.height);
  const moved = Object.entries(field.frames).map(([name, frame]) => [name, { ...frame, y: frame.y + upper.height }]);
  const frames: Sheet['frames'] = { ...meadow.frames, ...Object.fromEntries(moved) };

  textures.remove('field');
  Object.assign(textures.add('meadow', canvas, frames).source, { resolution: ENLARGEMENT, minFilter: 'linear' });
  for (const name of Object.keys(frames)) textures.get(`meadow/${name}`).updateUvs();
  await nextTask();
}
