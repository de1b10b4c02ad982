// The kernel's exports. `../exports.ts` gives the host their types.

import { reserveCells } from './cells';
import { reserveHeap } from './heap';
import { reserveQueue } from './propagate';
import { reserveSearch } from './search';
import { reserveTrail } from './trail';
import { reserveWeights } from './weights';

export { arenaTop, releaseFrom, reserve } from './arena';
export { changes, flags, links, linksAt, openCells, options, reportChanges, takeChanges, tame } from './cells';
export { enterClassLists, reserveClasses } from './classes';
export { cellsRevised, choosePropagation, clearQueue, conflictCell, propagate } from './propagate';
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
  openAllCells,
  recheckAllCells,
  reopen,
  restart,
} from './search';
export { countTiles, sizeSets } from './sets';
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
export { cellsScanned, cellsScored, chooseTraversal, nextCell } from './traversal';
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

export function reserveRun(cellCount: u32, linkWords: u32, usesTables: bool): void {
  reserveWeights();
  reserveCells(cellCount, linkWords);
  reserveHeap(cellCount);
  reserveQueue(usesTables);
  reserveSearch();
  reserveTrail();
}
