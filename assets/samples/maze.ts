import { Pixels, sprite } from '../toolkit/index.ts';

const plan = sprite(
  { '#': 'grass' },
  `
  ###.#.###.##
  ..#.#...#...
  #.#.###.###.
  #.....#...#.
  ###.#.###.#.
  ..#.#.......
  #.#.###.#.##
  #.....#.#...
  #.###.#.###.
  ....#.....#.
  ###.#.###.#.
  #...#...#...`,
).scaled(2);

const hedge = (x: number, y: number) => plan.get(x, (y + plan.height) % plan.height) !== 0;

export default new Pixels(plan.width, plan.height, (x, y) => {
  if (hedge(x, y)) return hedge(x, y - 1) ? 'grass' : 'leaf';
  return hedge(x, y - 1) ? 'pine' : 'sand';
});
