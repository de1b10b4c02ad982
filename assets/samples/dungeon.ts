import { sprite } from '../toolkit/index.ts';

export default sprite(
  { '.': 'night', W: 'stone', o: 'sand', p: 'wood', D: 'gold', R: 'wine' },
  `
  ...WpW..............
  WWWWDWWWW...........
  WoooooooW..WWWWWWW..
  WoRRRRRoW..WoooooW..
  WoRRRRRoWWWWoRRRoWWW
  DoRRRRRoDppDoRRRoDpp
  WoRRRRRoWWWWoRRRoWWW
  WoooooooW..WoooooW..
  WWWWDWWWW..WWWDWWW..
  ...WpW.......WpW....
  ...WpWWWWWW..WpW....
  ...WppppppW..WpW....
  ...WpWWWWpW.WWDWWWW.
  ...WpW..WpW.WoooooW.
  ...WpW..WpWWWoRRRoW.
  ...WpW..WpppDoRRRoW.
  ...WpW..WWWWWoRRRoW.
  ...WpW......WoooooW.
  ...WpW......WWWWWWW.
  ...WpW..............`,
);
