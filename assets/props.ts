import { type Colour, type Legend, Pixels, speckle, sprite, translucent } from './toolkit/index.ts';

// biome-ignore format: a row for each ramp
const legend: Legend = {
  k: 'ink', d: 'slate', s: 'stone', m: 'mist', c: 'cloud', w: 'cream',
  p: 'pine', M: 'moss', F: 'fern', G: 'grass', L: 'leaf', l: 'lime',
  N: 'navy', O: 'ocean', B: 'water', b: 'sky',
  n: 'bark', W: 'wood', C: 'clay', a: 'sand',
  V: 'wine', R: 'red', o: 'orange', Y: 'gold', y: 'butter', i: 'pink',
};

const prop = (grid: string) => sprite(legend, grid).padded(1).shadowed(1, 1, translucent('night', 0.3));

/** Small scenery seen from above and in front, shared by the tile sets. None is larger than a tile. */
export const props = {
  oak: prop(`
    ...lllL....
    .llLLLLLF..
    .lLLlLLLFF.
    lLLLLLLFFFM
    LLlLLLFLFFM
    LLLLFLFFFMM
    .FLFFFFFMM.
    .MFFMFMMMp.
    ...MMnMp...
    ....Wn.....
    ....Wnn....`),
  fir: prop(`
    ...L...
    ..LFM..
    ..FFM..
    .LFFMp.
    ..FMp..
    .LFFMp.
    LFFMMpp
    .MMppp.
    ...n...`),
  cottage: prop(`
    ........ms..
    ..ooooooss..
    .oRRRRRRRRV.
    .RRRRRRRRRV.
    oRRRRRRRRRVV
    VVVVVVVVVVVV
    .aaaaaaaaaC.
    .wOwwWWwOwa.
    .wBwwWnwBwa.
    .wwwwWnwwwa.`),
  lighthouse: prop(`
    ...R...
    ..RRV..
    .RRRVV.
    ..yyY..
    .ddddd.
    ..wwm..
    ..RRV..
    .RRRVV.
    .wwwcm.
    .wwwcm.
    .RRnRV.
    mRRnRVs`),
  boat: prop(`
    ....nRR...
    ....nw....
    ...wnww...
    ..wwnwwc..
    ..wwnwwcc.
    .wwcnwwcc.
    ....n.....
    CCCCCCCCCW
    .WWWWWWWn.
    b.bbbbbb.b`),
  whale: prop(`
    .b.b.......
    ..b........
    .mmss...s.s
    msssss..sss
    skssssd..d.
    ssssssdddd.
    bbb.bbbb.bb`),
  wave: sprite(legend, '.bb... b..bbb'),
  rock: prop('..cm... .cmms.. cmmssms mssddsd'),
  sheep: prop('.wwww.. wwwwwdd wwwwcdd .cccc.. .d..d..'),
  blossom: sprite(legend, '.w....... wYw...... .w.....i. .F....iyi .......i. ...y...F. ..yoy.... ...y.....'),
  mountain: prop(`
    ......w.......
    .....wwc......
    ....wwwcc.....
    ....wcwmcs....
    ...mmcmsss.w..
    ...mmmmsdswwc.
    ..mmmmssdmmcs.
    ..mmsmmsmmmsss
    .mmsmmmsmmssds
    mmmmmmssmmssdd
    .FmmmFsssdFdd.`),
  castle: prop(`
    .....nRR....
    .....nR.....
    .....n......
    c.m.cmms.c.m
    cms.cdms.cms
    cdscmmmmscds
    cmsmmmmmmcms
    cmsmmWWmmcms
    cmsmWnnWmcms
    mssmWnnWsmsd`),
};

export function centred(ground: Pixels, picture: Pixels): Pixels {
  return ground.copy().draw(picture, (ground.width - picture.width) >> 1, (ground.height - picture.height) >> 1);
}

export function lawn(seed: string, width = 16, height = width): Pixels {
  return new Pixels(width, height, 'grass').fill(speckle('fern', 0.025, seed)).fill(speckle('leaf', 0.015, `${seed}!`));
}

/** The colour of a shore whose height runs from 0, in the water, to 1, where the lawn shows through. */
export function beach(height: number): Colour | undefined {
  if (height < 0.36) return height < 0.2 ? 'water' : height < 0.3 ? 'sky' : 'cream';
  return height < 0.62 ? 'sand' : height < 0.7 ? 'leaf' : undefined;
}
