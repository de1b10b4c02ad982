import field from '../../assets/built/art/field.ts';
import meadow from '../../assets/built/art/meadow.ts';
import type { Sheet, Stage } from '../../engine/browser.ts';
import { PLANT_SIZE } from './plants.ts';

/** The art is kept this many times enlarged and is filtered down, so that its pixels stay even at any zoom. */
const ENLARGEMENT = 3;
const PITCH = PLANT_SIZE + 2;
const COLUMNS = 12;

/** Loads what a `WaveView` draws with. Its frames are named `meadow/bee-0` and so on. */
export async function loadMeadowArt({ textures }: Stage): Promise<void> {
  const sheets: Record<string, Sheet> = { meadow, field };
  await textures.load(sheets);
  const sources = Object.entries(sheets).flatMap(([sheet, { frames }]) =>
    Object.entries(frames).map(([name, frame]) => ({ name, frame, image: textures.get(sheet).source.resource })),
  );
  const canvas = document.createElement('canvas');
  canvas.width = COLUMNS * PITCH * ENLARGEMENT;
  canvas.height = Math.ceil(sources.length / COLUMNS) * PITCH * ENLARGEMENT;
  const context = canvas.getContext('2d');
  if (!context) throw new Error('This browser would not give the meadow a canvas to be drawn on.');
  context.imageSmoothingEnabled = false;
  context.scale(ENLARGEMENT, ENLARGEMENT);
  const frames = sources.map(({ name, frame: { x, y, w, h }, image }, index) => {
    const place = { x: (index % COLUMNS) * PITCH + 1, y: Math.floor(index / COLUMNS) * PITCH + 1, w, h };
    context.drawImage(image, x, y, w, h, place.x, place.y, w, h);
    return [name, place] as const;
  });

  textures.remove('field');
  const { source } = textures.add('meadow', canvas, Object.fromEntries(frames));
  Object.assign(source, { resolution: ENLARGEMENT, minFilter: 'linear' });
  for (const [name] of frames) textures.get(`meadow/${name}`).updateUvs();
}
