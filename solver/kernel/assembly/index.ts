// The kernel's exports. `../exports.ts` gives the host their types.

import { reserveCells } from './cells';
import { reserveCounts } from './counts';
import { useTables } from './propagate';
import { reserveQueue } from './queue';
import { reserveSearch } from './search';
import { reserveTrail } from './trail';
import { reserveTraversal } from './traversal';
import { reserveWeights } from './weights';

export { arenaTop, releaseFrom, reserve } from './arena';
export {
  changes,
  links,
  openCells,
  optionsOf,
  recordBytes,
  records,
  reportChanges,
  takeChanges,
} from './cells';
export { enterClassLists, reserveClasses } from './classes';
export { enterCounters } from './counts';
export { conflictCell } from './narrow';
export { choosePropagation, clearQueue, enterLinks, propagate } from './propagate';
export { cellsRevised, queue } from './queue';
export { cellsScored } from './scores';
export {
  argumentSet,
  ban,
  candidatesAt,
  decide,
  decisions,
  descend,
  keep,
  leaveOut,
  listTilesOfCells,
  markStart,
  nextCell,
  openAllCells,
  recheckAllCells,
  reopen,
  restart,
  tame,
} from './search';
export { countTiles, sizeSets } from './sets';
export { enterSockets } from './strike';
export { completeTables, enterRelation, reserveTables } from './tables';
export {
  clearTrail,
  depth,
  keepLevels,
  reachesStart,
  reportUncommitted,
  trailPeak,
  trailTop,
  undoDecision,
  undoneCell,
  undoneTile,
  undoTo,
} from './trail';
export { cellsScanned, chooseTraversal } from './traversal';
export {
  candidateTiles,
  candidateWeights,
  drawCandidate,
  entropyOf,
  randomFraction,
  seedRandom,
  tabulateWeights,
  weights,
} from './weights';

/** In the order of `SUPPORTS`. */
enum Support {
  Tables,
  Counts,
  Classes,
}

export function reserveRun(cellCount: u32, linkWords: u32, support: Support): void {
  useTables(support === Support.Tables);
  reserveWeights();
  reserveCells(cellCount, linkWords, reserveCounts(support === Support.Counts));
  reserveTraversal();
  reserveQueue();
  reserveSearch();
  reserveTrail();
}
