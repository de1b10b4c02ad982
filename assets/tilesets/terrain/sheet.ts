import { voxFiles } from '../../toolkit/sculpture.ts';
import { addRocks, earth, flowers, lawn, plantFir, plantTree, sea, shore, slope } from './landscape.ts';

export default voxFiles({
  sea: sea(),
  shore: shore('edge'),
  cape: shore('corner'),
  bay: shore('nook'),
  earth: earth(),
  slope: slope('edge'),
  spur: slope('corner'),
  hollow: slope('nook'),
  grass: lawn(),
  flowers: flowers(),
  oak: plantTree(lawn()),
  fir: plantFir(lawn()),
  boulder: addRocks(lawn(), 1),
});
