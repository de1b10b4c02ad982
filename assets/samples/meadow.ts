import { sprite } from '../toolkit/index.ts';

// The rules form a chain: blue, grass, yellow, red, each touching only itself and the next. A scanline meets two
// decided neighbours that are never more than two links apart, so something always fits between them; a random
// order soon leaves one cell between blue and red.
export default sprite(
  { '.': 'grass', y: 'gold', b: 'water', r: 'red' },
  `
  ..yy...bb.
  .yrry..bbb
  yrrrry..b.
  yrrrry....
  .yrryyyyy.
  ..yyyyyrry
  .b....yyy.
  bbb.bb.y..
  bb.bbb.y..
  ....b.....`,
);
