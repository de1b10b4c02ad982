import { compileTileSet, parseTileSet } from 'collapse-arcade';
import tileSet from '../../../assets/built/tilesets/strategy/index.ts';
import { COMPASS } from './compass.ts';
import { FACTIONS } from './factions.ts';
import { TERRAINS, type Terrain } from './land.ts';

/** What a tile means. Directions and corners are sets of bits, clockwise from the north and the north-west. */
export interface TileFacts {
  /** Without its turn. */
  name: string;
  /** Its picture's place in the sheet. */
  frame: number;
  terrain: Terrain;
  /** A city's side, or `NO_SIDE`. */
  side: number;
  isFarm: boolean;
  roads: number;
  inflow: number;
  outflow: number;
  wetCorners: number;
}

const description = parseTileSet(tileSet.text, tileSet.main);
export const { rules, forms } = compileTileSet(description);

export const TILES: readonly TileFacts[] = forms.map(({ name, base, art, faces }) => {
  const { groups = [] } = base;
  // A face is read clockwise, so `sea|land` begins at a wet corner.
  const facing = (socket: string) =>
    COMPASS.reduce((bits, side, direction) => bits | (Number(faces[side][0].startsWith(socket)) << direction), 0);
  const terrain = TERRAINS.find((candidate) => groups.includes(candidate));
  if (!terrain) throw new Error(`the tile "${name}" is in none of the groups ${TERRAINS.join(', ')}`);
  return {
    name: base.name,
    frame: Number(art),
    terrain,
    side: FACTIONS.findIndex(({ colour }) => groups.includes(colour)),
    isFarm: groups.includes('farm'),
    ...{ roads: facing('road'), inflow: facing('inflow'), outflow: facing('outflow'), wetCorners: facing('sea') },
  };
});

export const tilesWhere = (test: (tile: TileFacts) => boolean) =>
  TILES.flatMap((tile, index) => (test(tile) ? [index] : []));
