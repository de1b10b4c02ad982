import { stack } from '../../toolkit/index.ts';
import { bodies } from './bodies.ts';
import { craft } from './craft.ts';
import { sky } from './sky.ts';

const frames = { ...bodies, ...craft };

// biome-ignore format: several to a line
const POSTER: [frame: string, x: number, y: number][] = [
  ['hole-0', 122, 26], ['yellow-0', 30, 24], ['planet-ocean', 47, 17], ['planet-rocky', 18, 32], ['blue-giant-1', 138, 72],
  ['planet-gas', 115, 79], ['red-dwarf-0', 72, 10], ['orange-2', 12, 78], ['crown-0', 84, 58], ['shard-1', 66, 36],
  ['you-flying-1', 48, 62],
];

const menu = stack(sky['sky-0'].cropped(40, 120, 160, 90), sky['sky-1'], sky['sky-2']);
for (const [name, x, y] of POSTER)
  menu.draw(frames[name], x - (frames[name].width >> 1), y - (frames[name].height >> 1));
menu.draw(craft['rival-flying-0'].flipped(), 98, 48);

export default { ...frames, ...sky };
export const pictures = { menu };
