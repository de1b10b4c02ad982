import { sprite } from '../toolkit/index.ts';

export default sprite(
  { '#': 'ink', R: 'red', Y: 'gold', B: 'ocean', b: 'sky', w: 'cream', P: 'violet' },
  `
  ####################
  #RRRRR#www#BBBB#YYYY
  #RRRRR#www#BBBB#YYYY
  #RRRRR#www#BBBB#YYYY
  #RRRRR#####BBBB#####
  #RRRRR#YYY#BBBB#bbbb
  #######YYY#BBBB#bbbb
  #bbbbb#YYY######bbbb
  #bbbbb#YYY#RRRR#bbbb
  #bbbbb#YYY#RRRR#bbbb
  ###########RRRR#####
  #www#BBBBB#RRRR#wwww
  #www#BBBBB######wwww
  #www#BBBBB#bbbb#wwww
  #www#BBBBB#bbbb#wwww
  #www#BBBBB#bbbb#wwww`,
);
