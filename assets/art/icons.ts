import { type Legend, sprite } from '../toolkit/index.ts';

// biome-ignore format: a row for each ramp
const legend: Legend = {
  k: 'ink', d: 'slate', s: 'stone', m: 'mist', c: 'cloud', w: 'cream',
  M: 'moss', G: 'grass', L: 'leaf', l: 'lime',
  O: 'ocean', B: 'water', b: 'sky', T: 'teal', t: 'mint',
  W: 'wood', C: 'clay', a: 'sand',
  V: 'wine', R: 'red', o: 'orange', Y: 'gold', y: 'butter',
  U: 'plum', P: 'violet', p: 'lilac', i: 'pink', e: 'peach',
};

const icon = (grid: string) => sprite(legend, grid).padded(1).outlined();

/** One for each scene, by route name. */
const icons = {
  dino: icon(`
    .......lllll..
    ......oLLLLLL.
    ......LLwkLLLL
    .....oLLLLLLLL
    ......LLLMMMM.
    ....oLLLLLL...
    L..oLLLLyy....
    LL.LLLLLyLLL..
    GLLLLLLyyy.L..
    .GLLLLLyyy....
    ..GGLLLyy.....
    ...GGG.GG.....
    ....G...G.....
    ....GG..GG....`),
  menu: icon(`
    .yyyy....bbbb.
    yYYYYo..bBBBBO
    yYYYYo..bBBBBO
    yYYYYo..bBBBBO
    yYYYYo..bBBBBO
    .oooo....OOOO.
    ..............
    ..............
    .llll....iiii.
    lLLLLG..iRRRRV
    lLLLLG..iRRRRV
    lLLLLG..iRRRRV
    lLLLLG..iRRRRV
    .GGGG....VVVV.`),
  field: icon(`
    .....eiii.....
    ..eiiiiiieii..
    ..iiiRiiRiii..
    ..iiiRyYRiiR..
    ...RRyYYYRR...
    ..eiiYYYoiii..
    ..iiiRooRiiR..
    ..iiRiiiiRRR..
    .....iiRR.....
    .lL...LG...lL.
    .LLLG.LG.lLLG.
    ..GLLGLGLLGG..
    ....GGLGGG....
    ......LG......`),
  compare: icon(`
    yyyyyy..bBbddd
    YYYYYY..bBbddd
    yyyyyy..bBbddd
    YYYddd..bBdddd
    dddddd..bBdddd
    dddddd..bBdddd
    ..............
    ..............
    iddidd..dddddd
    ddddRd..ddlLdd
    dRdddi..dlLlLd
    dddidd..dLlLld
    iddddd..ddLldd
    ddRdid..dddddd`),
  runner: icon(`
    ...iiiiiiii...
    ..iRRRyyRRRV..
    ..RRRRRRRRRV..
    ..RwbbbRwbbV..
    ..RbbbBRbbBV..
    ..RbBBBRBBBV..
    ..RRRRRRRRRV..
    ..wwwwwwwwwc..
    ..RyYRRRRyYV..
    ..RYYRRRRYYV..
    ...VVVVVVVV...
    ...m......m...
    .CmCCCCCCCCmC.
    .m..........m.`),
  strategy: icon(`
    ......aRRRi...
    ......aRRRRR..
    ......aVV.....
    ......a.......
    cc.c.ccmm.c.mm
    cccm.cmms.cmms
    cmms.mkks.cmms
    cmmscmmmmscmms
    ckmmmmmmmmmmks
    ckmmmsWWsmmmks
    cmmmsWCCWsmmms
    cmmmsWCCWsmsms
    msmmsWCYWsmmms
    ssssdWCCWdssss`),
  galaxy: icon(`
    ..y...........
    .ywy.pppp.....
    ..y.ppppPP..yY
    ...pppPPPPP..Y
    ..pppPPPPPPUYo
    ..ppPPPPPPyYo.
    ..pPPPPPyYoU..
    ..PPPPyYoUUU..
    .yPPyYoUUUUU..
    yYyYoUUPUUU...
    Yoo.UUUUUU..b.
    .....UUUU..bwb
    ............b.
    ..b...........`),
  blocks: icon(`
    ......ll......
    ....llLLll....
    ..llLLLLLLll..
    llLLLLlLLLLLll
    GGLLLLLLLlLLMM
    GGGGLLLLLLMMMM
    CGGGGGLLMMMMMW
    CCCGGGGMMMMWWW
    CaCCCGGMMWWWWW
    CCCCCCCWWWWCWW
    CCCaCCCWWWWWWW
    ..CCCCCWWCWW..
    ....CCCWWW....
    ......CW......`),
  graphs: icon(`
    .....yyY......
    ....yyYYo.....
    ....yYYYo.....
    ....YYYoo.....
    .....ooo......
    ....c...c.....
    ....c....c....
    ...c.....c....
    ...c......c...
    .bbB......iiR.
    bbBBO....iiRRV
    bBBBOcccciRRRV
    BBBOO....RRRVV
    .OOO......VVV.`),
  lab: icon(`
    ....wwwwcc..t.
    .....wbbm.....
    .....wbbm..t..
    .....wbbm.....
    .....wbbm.....
    ....wbbbbm....
    ...wbbbtbbm...
    ...wbbbbbbm...
    ..wttttttttm..
    .wtTTwTTTTTTm.
    .wTTTTTTtTTTm.
    wTTtTTTTTTTTTm
    wTTTTTTTTTtTTm
    .cmmmmmmmmmmm.`),
};

export default icons;
export const pictures = icons;
