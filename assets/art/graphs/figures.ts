import { Pixels } from '../../toolkit/index.ts';
import { figure, inked, plain, sunk } from './legend.ts';

const body = plain(`
  .....aaaa.....
  ....aaaaaC....
  ....RRRRRV....
  ..aaaaaaaaCC..
  ....Weeeee....
  ....We#ee#...c
  ..CC.eeeee...c
  .CaCRRRRRR...c
  .CCWBBRBBO...c
  .CCWBBBBBOe.YY
  ..WWeBBBBO..e.
  ....WWYWWW....`);

const striding = (legs: string) => inked(new Pixels(14, 15).draw(body).draw(plain(legs), 3, 12));

const standing = striding('.NN..NN. .NN..NN. .WWW.WWW');
export const heroIdle = [standing, sunk(standing, 11)];
export const heroWalk = [
  striding('.NN..NN. NN....WW WW......'),
  striding('..NNNN.. ..NNNN.. ..WWWWW.'),
  striding('.NN..NN. WW....NN ......WW'),
  striding('..NNNN.. ..WWNN.. ....WWW.'),
];

const slime = figure(`
  .....tttt.....
  ...ttwwttTT...
  ..ttwwtttTTT..
  .tttttttTTTTT.
  .tt#ttt#TTTTT.
  ttt#ttt#TTYyTT
  ttttttTTTTYYTT
  Tttt###TTTTTTE
  TTTTTTTTTTTTEE
  .EETTTTTTEEEE.`);

const wolf = figure(`
  ...m..m...........
  ...mm.mS..........
  ..mmmmmS........cm
  ..mRmmSSS......mmS
  #cmmmmSmmmmmm..mS.
  ccccmSmmmmmmmmmSS.
  .w.wcSmmmmmmSSSS..
  .SSScccmmSSSSSSD..
  ....cccSSSSSSSSD..
  .....cmSDDDD.SSD..
  .....m.S....D.SD..
  .....m.S....D..S..
  ....cc.S...DD.cc..`);

const skeleton = figure(`
  ....wwwwwc....
  ...wwwwwwcc...
  c..w##w##cc...
  c..w#Rw#Rcm...
  c..wwwwwccm...
  c...w#w#cm....
  c....wccm.....
  c..cc.w.cc....
  YY.cwwwwcmc...
  .wc..#w#..c...
  .W..cwwcm.cCC.
  ......w....CW.
  ....cwwcm.....
  ....c...m.....
  ....c...m.....
  ...wc...cm....`);

const golem = figure(`
  .......LLGmmS.........
  ......LGmmmmSS........
  ......mbbmbbSS........
  ......mmmmmSSD........
  ..LLGm.mS##SD.LGGS....
  .LGmmmSSSSSDDGmmmSS...
  .mmmmSmmmmmmSSmmSSSD..
  .mmmSDmmmbmmSSDmSSSD..
  .mmSD.mmbwbmSSD.SSDD..
  .mSSD.mmmbmSSSD.mSSD..
  .mSD..mmmmSSSDD.mSSD..
  mmmSS.SmSSDSSDD.mmSSD.
  mmSSD..SSSSSDD.w.wSw.w
  mSSDD..mSSDSSD.cwwcwcm
  .DDD..mmSD.mSSD.cbcbm.
  ......mSSD.mSSD.......
  .....mmSSD.mSSDD......
  .....SSDDD.SDDDD......`);

const dragon = figure(`
  .....y..y.......V.........
  ....yy.yy......VRV...V....
  ...RRRRRV.....VRoRV.VRV...
  ..RRy#RRRV...VRoooRVRoRV..
  RRRRRRRRRV...VRooooRoooRV.
  R#RRRRRRVV..VRoooooRooooV.
  .w.wVRRRVy..VRoooVoRoVooV.
  .VVVaRRRV..VRRooV.VRV.VV..
  ....aaRRVy.VRRVV..........
  ....aaRRRRRRRRRVy.......y.
  ....ayaRRRRRRRRRVy.....yRy
  ....aaaRRRRRRRRRRVV.....R.
  ....ayaaRRRRRVRRRRVV...RV.
  .....aaRRVRRVRRRRRVRRRRV..
  .....RaRRVaaVRRRRVVVVVV...
  ....wRwRRVCCCVRRVV........
  ..YyYYwRwYYyYwRwRVYYyY....
  .YYYoYYYYoYYYYoYYYYoYYYo..`);

const breathing = (picture: Pixels, waist: number) => [picture, sunk(picture, waist)];

export const enemies = {
  slime: breathing(slime, 7),
  wolf: breathing(wolf, 8),
  skeleton: breathing(skeleton, 11),
  golem: breathing(golem, 12),
  dragon: breathing(dragon, 9),
};
