import { sprite } from '../toolkit/index.ts';

export default sprite(
  {
    '.': 'leaf',
    r: 'sand',
    R: 'red',
    V: 'wine',
    w: 'cream',
    d: 'wood',
    B: 'ocean',
    N: 'navy',
    c: 'cloud',
    k: 'bark',
    M: 'moss',
    G: 'fern',
  },
  `
  ..r..............r......
  ..r...RRR...BBB..r..GG..
  ..r..RRRRR.BBBBB.r.GGGM.
  ..r..VVVVV.NNNNN.r..MM..
  ..r...wdw...ckc..r......
  ..r....r.....r...r......
  rrrrrrrrrrrrrrrrrrrrrrrr
  ..r.........r...........
  ..r.........r...BBBB....
  ..r..RRR....r..BBBBBB...
  ..r.RRRRR...r..NNNNNN...
  ..r.VVVVV...r...ckcc....
  ..r..wdw....r....r......
  ..r...r.....r....r..RRR.
  ..rrrrrrrrrrrrrrrr.RRRRR
  ..r..............r.VVVVV
  ..r...GG...RRRR..r..wdw.
  ..r..GGGM.RRRRRR.r...r..
  ..r...MM..VVVVVV.rrrrr..
  ..r........wdww..r......
  ..r.........r....r......
  ..r.........rrrrrr......`,
);
