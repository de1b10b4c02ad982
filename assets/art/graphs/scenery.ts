import { Pixels, ramp, sequence, sphere, translucent } from '../../toolkit/index.ts';
import { figure, plain } from './legend.ts';

const grounded = (picture: Pixels) =>
  new Pixels(picture.width + 2, picture.height + 1)
    .ellipse(2, picture.height - 3, picture.width, 4, translucent('ink', 0.22))
    .draw(picture);

const clump = (picture: Pixels, left: number, top: number, size: number) =>
  picture.ellipse(left, top, size, size, ramp(['pine', 'moss', 'fern', 'leaf'], sphere(left, top, size), 0.5));

const oak = clump(clump(clump(new Pixels(14, 15).rect(6, 9, 2, 6, 'wood'), 3, 0, 8), 0, 4, 8), 6, 4, 8);

const pine = plain(`
  ....M....
  ....ME...
  ...GME...
  ...MMEE..
  ..GMMEE..
  ...MEE...
  ..GMMEE..
  .GMMMEEE.
  ..MEEEE..
  .GMMMEEE.
  GMMMMEEEE
  .EEEEEEE.
  ....K....
  ....K....`);

const peak = plain(`
  ........wc.........
  .......wwcm........
  ......wwwcmm.......
  ......wmwcSm.......
  .....mmmwSDDD......
  ....mmmmSSDDD.m....
  ....mmSmSDDDDmSD...
  ...mmSmmSDDDmmSDD..
  ..mmmSmSSDDmmSSDDD.
  .mmmSSmSDDDmSSDDDD.
  .mSSSmSSDDSSSSDDNDD
  SSSSSSSDDDDSSDDNNND`);

const cloud = (drift: number) =>
  new Pixels(22, 14)
    .ellipse(0, 5, 22, 9, 'mist')
    .ellipse(1, 4, 19, 8, 'cloud')
    .ellipse(3 + drift, 1, 9, 8, 'cream')
    .ellipse(10 - drift, 3, 8, 7, 'cream');

export const scenery = {
  oak: grounded(oak),
  pine: grounded(pine),
  peak: grounded(peak),
  bush: grounded(clump(clump(new Pixels(9, 6), 0, 1, 5), 3, 0, 6)),
  rock: grounded(plain('..mmS.. .mcmSS. mmmSSDD SSSSDDD')),
  snag: grounded(plain('.W...K. .W.W.K. ..WW.K. W..WK.. .WWWK.. ...WK.. ...WK.. ..WWKK.')),
  flowers: plain('.w..... wYw..i. .w..iyi .M...i. .....M.'),
  toadstool: plain('.RwR. RRRRV ..w.. ..a..'),
  tuft: plain('l...l .l.l. .L.L.'),
  boat: figure(`
    .......WRR.....
    ......wW.......
    .....wwWw......
    ....wwwWwc.....
    ...wwwwWwwc....
    ..wwwwcWwwwc...
    .cccccmWcccmm..
    .......W.......
    aaaaaaaaaaaaaaC
    .CCCCCCCCCCCCW.
    ..WWWWWWWWWWK..`),
  pad: new Pixels(22, 11).ellipse(0, 1, 22, 10, 'clay').ellipse(0, 0, 22, 10, 'sand'),
  step: new Pixels(2, 2, 'red'),
  ...sequence('fog', 2, cloud),
  ...sequence('wave', 4, (frame) =>
    plain(['....... ...B...', '..BB... .B..B..', '..bbB.. BB...BB', '....... B.B.B.B'][frame]),
  ),
};
