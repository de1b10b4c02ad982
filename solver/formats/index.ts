export { type ConstraintDescription, tilesWithSocket } from './constraints.ts';
export { type FileContent, type FileSource, filesFrom, filesFromUrls, filesFromZip } from './files/source.ts';
export { describeFinding, FileError, type Finding } from './findings.ts';
export { type CommandLineFiles, commandLineFor } from './generation/command-line.ts';
export { modelFor, sampleFor } from './generation/model.ts';
export { type Generation, prepare } from './generation/prepare.ts';
export type { GenerationSettings, TileReference } from './generation/settings.ts';
export { fileLimits } from './limits.ts';
export { exportFiles } from './outputs/export.ts';
export type { Outcome, OutputFile } from './outputs/format.ts';
export { type PictureOptions, readPicture, writePng } from './pictures/read.ts';
export { reduceColours } from './pictures/reduce.ts';
export { type PictureReview, reviewPicture, scaleDown, shrink } from './pictures/review.ts';
export { type PictureInfo, pictureInfo } from './pictures/sniff.ts';
export { checkSource, type LoadOptions, loadSource, type Report } from './sources/load.ts';
export type { GraphSource, PictureSource, Source, TileSource } from './sources/source.ts';
export { readSudoku, writeSudoku } from './sudoku.ts';
export { decodeText } from './text/decode.ts';
export { checkTileSet } from './tileset/check.ts';
export { type CompiledTileSet, compileTileSet, formNamesOf, type TileForm } from './tileset/compile.ts';
export {
  type SheetDescription,
  type SocketDescription,
  sidesOf,
  type TileDescription,
  type TileSetDescription,
} from './tileset/description.ts';
export { parseTileSet } from './tileset/parse.ts';
export { Sockets, turnTile, withoutBearing } from './tileset/sockets.ts';
export { writeTileSet } from './tileset/write.ts';
export { blockSideOf, blocksOf, readBlockModel } from './vox/blocks.ts';
export { drawBlock, drawIsometric } from './vox/isometric.ts';
export { isVox, readVox } from './vox/read.ts';
export { SHAPES } from './vox/shapes.ts';
export { turnVoxels, type Voxels, voxLimits } from './vox/voxels.ts';
export { turnWorld, type VoxelWorld, writeVoxWorld } from './vox/world.ts';
export { writeVox } from './vox/write.ts';
