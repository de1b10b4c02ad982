import { existsSync, readFileSync } from 'node:fs';
import { join } from 'node:path';
import { fileURLToPath } from 'node:url';
import { PNG } from 'pngjs';
import { samples as gallery } from '../../assets/gallery.ts';

const TWELVE = [
  ...['Knot', 'Rooms', 'Dungeon', 'Lake', 'Office2', 'Sewers'].map((name) => ({ name, n: 3, symmetry: 8 })),
  ...['Flowers', 'Skyline', 'Village', 'Cat', 'Platformer'].map((name) => ({ name, n: 3, symmetry: 2 })),
  { name: 'ScaledMaze', n: 2, symmetry: 8 },
];

export const readSample = (path) => PNG.sync.read(readFileSync(path));

/** The twelve-case set where `folder` has it, and otherwise our own overlap samples. */
export function overlapCases(folder) {
  const theirs = TWELVE.map((entry) => ({ ...entry, path: join(folder ?? '', `${entry.name}.png`) }));
  const missing = theirs.filter(({ path }) => !existsSync(path)).map(({ name }) => name);
  if (folder && missing.length === 0) return { set: 'the twelve-case set', cases: theirs };
  if (folder) console.log(`  ${folder} has no ${missing.join(', ')}, so our own samples are used`);
  const ours = gallery
    .filter(({ model }) => model === 'overlap')
    .map(({ id, options: { n = 3, symmetry = 8 }, url }) => ({ name: id, n, symmetry, path: fileURLToPath(url) }));
  return { set: 'our own samples', cases: ours };
}
