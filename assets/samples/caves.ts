import { sprite } from '../toolkit/index.ts';

export default sprite(
  {
    '#': 'dusk',
    '.': 'ink',
    e: 'slate',
    m: 'teal',
    c: 'mint',
    P: 'violet',
    p: 'lilac',
    Y: 'gold',
    b: 'ocean',
    B: 'sky',
  },
  `
  #####e....e###########
  ####e.....e######Y####
  ##ee.......eee########
  #e..........e.eee#####
  e................eee##
  ...p................ee
  ...P..................
  mmmmmm.........c......
  ######m.......mmm....m
  #######mBBBBBm###m...e
  ##Y#####bbbbb####e...e
  #########bbb####e....e
  ee#######eee###e......
  ..eee#eee...eee.......
  .....e................
  ..............p......m
  m.............P....mm#
  #mmm........mmmmmmm###
  ####m.....mm##########
  #####e....e###########`,
);
