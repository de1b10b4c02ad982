/** An address in the kernel's memory. */
export type Pointer = number;

/** WebAssembly has no booleans: 0 is false and 1 is true. */
type Flag = number;

type Global<Value = number> = { readonly value: Value };

/** What `assembly/index.ts` exports. Each is described where it is defined. */
export interface KernelExports {
  memory: WebAssembly.Memory;

  arenaTop(): Pointer;
  releaseFrom(mark: Pointer): void;
  reserve(bytes: number): Pointer;

  sizeSets(tileCount: number, setBytes: number): void;
  reserveTables(sideBytes: number, rowBytes: number): void;
  enterRelation(side: number, classOf: Pointer, starts: Pointer, items: Pointer): void;
  completeTables(): void;
  enterCounters(count: number, full: Pointer, ofTiles: Pointer): void;
  enterSockets(sockets: Pointer, needs: Pointer): void;
  reserveClasses(sideCount: number, mostClasses: number): void;
  enterClassLists(side: number, kind: number, starts: Pointer, items: Pointer): void;

  reserveRun(cellCount: number, linkWords: number, support: number): void;
  weights: Global<Pointer>;
  links: Global<Pointer>;
  queue: Global<Pointer>;
  enterLinks(linksAt: Pointer): void;
  tabulateWeights(): void;
  seedRandom(high: number, low: number): void;
  chooseTraversal(index: number, width: number, height: number): void;
  choosePropagation(full: boolean, allowsEmpty: boolean): void;
  keepLevels(levels: number): void;
  openAllCells(): void;
  leaveOut(cell: number): void;
  recheckAllCells(): void;
  markStart(): void;

  nextCell(): number;
  candidatesAt(cell: number): number;
  candidateTiles: Global<Pointer>;
  candidateWeights: Global<Pointer>;
  drawCandidate(count: number): number;
  randomFraction(): number;
  decide(cell: number, tile: number): void;
  argumentSet: Global<Pointer>;
  keep(cell: number): Flag;
  tame(cell: number): void;
  ban(cell: number, tile: number): Flag;
  propagate(): Flag;
  clearQueue(): void;
  descend(untilDecisions: number): Flag;
  conflictCell: Global;

  depth: Global;
  reachesStart: Global<Flag>;
  trailPeak: Global<Pointer>;
  trailTop: Global<Pointer>;
  undoTo(mark: Pointer): void;
  undoDecision(): void;
  undoneCell: Global;
  undoneTile: Global;
  reopen(cell: number, isMending: boolean): void;
  clearTrail(isStart: boolean): void;
  restart(): void;

  records: Global<Pointer>;
  recordBytes: Global;
  optionsOf(record: Pointer): Pointer;
  openCells: Global;
  entropyOf(set: Pointer): number;
  countTiles(set: Pointer): number;
  listTilesOfCells(emptyTile: number): Pointer;
  reportUncommitted(): void;
  reportChanges(enabled: boolean): void;
  takeChanges(): number;
  changes: Global<Pointer>;

  decisions: Global;
  cellsRevised(): number;
  cellsScored: Global;
  cellsScanned: Global;
}
