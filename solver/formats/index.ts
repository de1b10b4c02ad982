export { type ConstraintDescription, tilesWithSocket } from './constraints.ts';
export { describeFinding, FileError, type Finding } from './findings.ts';
export { fileLimits } from './limits.ts';
export { decodeText } from './text/decode.ts';
export { checkTileSet } from './tileset/check.ts';
export { type CompiledTileSet, compileTileSet, type TileForm } from './tileset/compile.ts';
export {
  type SheetDescription,
  type SocketDescription,
  sidesOf,
  type TileDescription,
  type TileSetDescription,
} from './tileset/description.ts';
export { parseTileSet } from './tileset/parse.ts';
export { turnTile } from './tileset/sockets.ts';
export { writeTileSet } from './tileset/write.ts';
