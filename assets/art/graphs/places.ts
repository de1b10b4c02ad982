import { Pixels } from '../../toolkit/index.ts';
import { figure, inked, plain, sunk } from './legend.ts';

const tent = plain(`
  .......W.......
  .......w.......
  ......wwa......
  .....wwwaa.....
  .....RRRVV.....
  ....wwwKaaa....
  ...wwwwKaaaa...
  ...RRRKKKVVV...
  ..wwwwKKKaaaa..
  .wwwwKKKKKaaaa.
  .wwwwKKKKKaaaa.
  RRRRKKKKKKKVVVV`);

const flame = plain('..o.. ..oo. .oYo. RoyYo RYyYR');
const logs = plain('WCWCW');
const camp = (fire: Pixels) => inked(new Pixels(21, 13).draw(tent).draw(fire, 16, 7).draw(logs, 16, 12));

const key = figure(`
  ..yyY..........
  .yYYYY.........
  yYiRRYoyyyyyyyY
  yYRRVYYYYYYYYYo
  YYRVVYo...Yo.Yo
  .YYYYo....Yo.Yo
  ..ooo......o..o`);

const chestBase = `
  YWWWWWyYWWWWWo
  YCCCCCY#CCCCWo
  YCCCCCooCCCCWo
  YCWCCCCCCWCCWo
  YWWWWWWWWWWWKo
  oooooooooooooo`;

const chest = figure(`..YaaaaaaaaY.. .YaCCCCCCCCCo. YaCCCCCCCCCCWo YCCCCCCCCCCWWo YYYYYYyyYYYYoo ${chestBase}`);
const openChest = figure(`.YCCCCCCCCCCo. YCWWWWWWWWWWWo YWKKKKKKKKKKWo .YKKKKKKKKKKo. YYYYYYYYYYYYoo ${chestBase}`);

const door = figure(`
  .....LGGmmS......
  ...LGmmmmmSSS....
  ..GmmcmSSmSSSSD..
  .mmmcSCCWCWSSSD..
  .mmSSCaCWCCWSSDD.
  .mcmCaCCWCCCWSSD.
  mmmSNNNNNNNNNSDD.
  mSSmCaCCWCCCWSSDD
  mmcmCaCCWyYCWSSDD
  mmmSCaCCWY#CWDSSD
  mSmmCaCCWYoCWSSDD
  mmcSNNNNNNNNNSSDD
  GmmSCCCCWCCCWSDDG
  GGSSWWWWWWWWWDDGM`);

const mystery = figure(`
  ...ppppP...
  ..pPPPPPU..
  .pPPyyyPPU.
  .pPyyPyyPU.
  pPPPPPyyPUU
  pPPPPyyPPUU
  pPPPyyPPPUU
  pPPPyyPPPUU
  pPPPPPPPPUU
  pPPPyyPPPUU
  pPPPyyPPUUU
  LPPPPPPUUUG
  GLGUUUUUGGM`);

const bobbing = key.cropped(0, 0, key.width, key.height + 4);

export const places = {
  camp: [camp(flame), camp(flame.flipped())],
  key: [bobbing, sunk(bobbing, bobbing.height)],
  chest: [chest, chest.copy().dot(3, 2, 'cream').dot(7, 5, 'cream')],
  door: [door, door.copy().dot(10, 9, 'cream')],
  mystery: [mystery, mystery.recoloured({ butter: 'cream' })],
};

/** What stays behind once a stop has been passed. */
export const remains = {
  'chest-open': openChest,
  'door-open': door.copy().rect(5, 6, 9, 9, 'ink').rect(6, 5, 7, 1, 'ink').rect(7, 4, 5, 1, 'ink'),
  flag: figure('Wwww... WRRRRR. WRRRRRV WRRVV.. W...... W...... W...... W......'),
  grave: figure('..cmmS.. .cmmmmS. cmmDmmSS cmDDDmSS cmmDmmSS cmmDmmSS cmmmmmSS GLGGSGGM'),
};

export const tokens = {
  health: figure('.RR.RR. ReRRRRV RRRRRRV RRRRRRV .RRRRV. ..RRV.. ...V...'),
  stamina: figure('.RR.RR. RRRwRRV RRwwwRV RRRwRRV .RRRRV. ..RRV.. ...V...'),
  might: figure('.....wc ....wcm Y..wcm. .Ywcm.. .WYm... WW.Y... W......'),
  gold: figure('..yyY.. .yYYYo. yYYyYYo yYYyoYo YYYyoYo .YYYYo. ..ooo..'),
  keys: figure('.yYY... yY.Yo.. .YYo... ..Yo... ..YYYo. ..Yo... ..YYo..'),
  crown: figure('y...y...Y yY.yYY.Yo yYyYYYYYo yYYYYYYYo YRYYbYYRo YYYYYYYoo ooooooooo'),
  pin: figure('.iRR. iRRRV RRRRV .RVV. ..c.. ..m.. ..m..'),
};
