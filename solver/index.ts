export { type BorderOptions, border, ground } from './constraints/border.ts';
export { type ConnectedOptions, connected } from './constraints/connected.ts';
export { type CountOptions, count } from './constraints/count.ts';
export { keepTiles } from './constraints/keep-tiles.ts';
export { type LongestRunOptions, longestRun } from './constraints/longest-run.ts';
export { matchShares } from './constraints/match-shares.ts';
export { type CellReference, pin } from './constraints/pin.ts';
export { oneKindPerRegion, oneRegionPerKind, type RegionOptions } from './constraints/regions.ts';
export type { Candidates, Constraint, Watcher } from './core/constraint.ts';
export { InputError } from './core/errors.ts';
export { limits } from './core/limits.ts';
export {
  ON_STUCK,
  type OnStuck,
  PROPAGATIONS,
  type Problem,
  type Propagation,
  type SolveOptions,
  TRAVERSALS,
  type Traversal,
} from './core/problem.ts';
export { Random, randomSeed, type Seed } from './core/random.ts';
export type { Conflict, Result, Stats, Status } from './core/result.ts';
export {
  allowedNeighbours,
  defineRules,
  findTiles,
  type Pair,
  type Rules,
  type RulesDefinition,
  type TileDefinition,
  type Tiles,
  withWeights,
} from './core/rules.ts';
export { Run, type Step } from './core/run.ts';
export { sideNames } from './core/sides.ts';
export { type AsyncOptions, findSolutions, type Solutions, solve, solveAsync } from './core/solve.ts';
export type { TileSet, Wave, WritableWave } from './core/wave.ts';
export * from './formats/index.ts';
export * as lab from './lab/index.ts';
export { type BlocksModel, type BlocksOptions, blockSizesFor, blocksModel } from './models/blocks.ts';
export { localWeights } from './models/local-weights.ts';
export type { Model, Output, Plan } from './models/model.ts';
export { type OverlapOptions, overlapModel } from './models/overlap.ts';
export type { Picture } from './models/picture.ts';
export {
  SUDOKU_UNITS,
  type SudokuClash,
  type SudokuGrid,
  type SudokuUnit,
  sudokuCellName,
  sudokuClashes,
} from './models/sudoku/board.ts';
export { makeSudoku, SUDOKU_LEVELS, type Sudoku, type SudokuLevel } from './models/sudoku/make.ts';
export { type SudokuAnswer, solveSudoku, sudokuProblem } from './models/sudoku/problem.ts';
export { type TiledModel, type TileShape, tiledModel } from './models/tiled.ts';
export { type AnyWorker, JobClient, type JobOptions } from './stream/job-client.ts';
export { type JobContext, type Jobs, serveJobs } from './stream/jobs.ts';
export type { StreamSolveOptions } from './stream/options.ts';
export { type ChunkRequest, Strip, type StripChunk, type StripFrame, type StripOptions } from './stream/strip.ts';
export { World, type WorldOptions } from './stream/world.ts';
export { type Edge, type GraphOptions, graph } from './topology/graph.ts';
export { GRID_3D_LABELS, GRID_LABELS, type GridOptions, grid } from './topology/grid.ts';
export { HEX_LABELS, hexGrid } from './topology/hex.ts';
export type { Mask, Wrap } from './topology/lattice.ts';
export { cellAt, type Link, linksOf, neighbour, positionOf, type Topology } from './topology/topology.ts';
