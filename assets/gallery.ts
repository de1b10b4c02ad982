import type { BlocksOptions, OverlapOptions, Picture } from 'collapse-arcade';
import caves from './built/samples/caves.ts';
import circuit from './built/samples/circuit.ts';
import dungeon from './built/samples/dungeon.ts';
import farm from './built/samples/farm.ts';
import floating from './built/samples/floating.ts';
import forest from './built/samples/forest.ts';
import garden from './built/samples/garden.ts';
import glass from './built/samples/glass.ts';
import islands from './built/samples/islands.ts';
import maze from './built/samples/maze.ts';
import meadow from './built/samples/meadow.ts';
import pipes from './built/samples/pipes.ts';
import reef from './built/samples/reef.ts';
import skyline from './built/samples/skyline.ts';
import town from './built/samples/town.ts';
import boiler from './built/tilesets/boiler/index.ts';
import coast from './built/tilesets/coast/index.ts';
import crypt from './built/tilesets/crypt/index.ts';
import railway from './built/tilesets/railway/index.ts';
import realm from './built/tilesets/realm/index.ts';

interface Exhibit {
  /** Stable, for links. */
  readonly id: string;
  readonly title: string;
  readonly line: string;
  /** An output size that suits it: in pixels for the overlap model, and in cells otherwise. */
  readonly size: { readonly width: number; readonly height: number };
  /** Whether it is best with a wrapping output, where nothing is cut off at an edge. */
  readonly wrap?: boolean;
}

export type GallerySample = Exhibit & { readonly url: string; readonly picture: Picture } & (
    | { readonly model: 'overlap'; readonly options: OverlapOptions }
    | { readonly model: 'blocks'; readonly options: BlocksOptions }
  );

/** `text` is the TOML file called `main`, and `files` has the URL of that and of each picture that it names. */
export interface GalleryTileSet extends Exhibit {
  readonly model: 'tiles';
  readonly main: string;
  readonly text: string;
  readonly files: Readonly<Record<string, string>>;
}

/** The first is the default. */
export const samples: readonly GallerySample[] = [
  {
    id: 'meadow',
    title: 'Meadow',
    line: 'Poppies grow among daisies, and forget-me-nots in open grass.',
    model: 'blocks',
    options: {},
    size: { width: 25, height: 25 },
    ...meadow,
  },
  {
    id: 'islands',
    title: 'Islands',
    line: 'One wooded island becomes an archipelago, beaches and all.',
    model: 'overlap',
    options: { n: 3, symmetry: 8 },
    size: { width: 64, height: 64 },
    ...islands,
  },
  {
    id: 'dungeon',
    title: 'Dungeon',
    line: 'Carpeted halls, golden doors and the passages between them.',
    model: 'overlap',
    options: { n: 3, symmetry: 8 },
    size: { width: 48, height: 48 },
    ...dungeon,
  },
  {
    id: 'pipes',
    title: 'Pipes',
    line: 'Two kinds of pipe cross without ever mixing.',
    model: 'overlap',
    options: { n: 3, symmetry: 8 },
    size: { width: 48, height: 48 },
    ...pipes,
  },
  {
    id: 'skyline',
    title: 'Skyline',
    line: 'Lit towers rise from the street into a starry sky.',
    model: 'overlap',
    options: { n: 3, symmetry: 2, ground: true },
    wrap: true,
    size: { width: 64, height: 36 },
    ...skyline,
  },
  {
    id: 'garden',
    title: 'Garden',
    line: 'Stems branch upwards, and each ends in a flower.',
    model: 'overlap',
    options: { n: 3, symmetry: 2, ground: true },
    wrap: true,
    size: { width: 64, height: 32 },
    ...garden,
  },
  {
    id: 'caves',
    title: 'Caves',
    line: 'Mossy tunnels with crystals, pools and specks of gold.',
    model: 'overlap',
    options: { n: 3, symmetry: 2 },
    size: { width: 64, height: 48 },
    ...caves,
  },
  {
    id: 'maze',
    title: 'Hedge maze',
    line: 'Clipped hedges and gravel paths.',
    model: 'overlap',
    options: { n: 3, symmetry: 2 },
    size: { width: 48, height: 48 },
    ...maze,
  },
  {
    id: 'town',
    title: 'Village',
    line: 'Every cottage has a path to its door.',
    model: 'overlap',
    options: { n: 3, symmetry: 1 },
    size: { width: 48, height: 48 },
    ...town,
  },
  {
    id: 'circuit',
    title: 'Circuit',
    line: 'Chips, pads and resistors, wired up.',
    model: 'overlap',
    options: { n: 3, symmetry: 8 },
    size: { width: 48, height: 48 },
    ...circuit,
  },
  {
    id: 'reef',
    title: 'Reef',
    line: 'Fish swim between kelp and coral.',
    model: 'overlap',
    options: { n: 3, symmetry: 1, ground: true },
    wrap: true,
    size: { width: 64, height: 32 },
    ...reef,
  },
  {
    id: 'glass',
    title: 'Stained glass',
    line: 'Patterns of only 2×2 pixels are enough to keep every pane square-cornered.',
    model: 'overlap',
    options: { n: 2, symmetry: 8 },
    size: { width: 48, height: 48 },
    ...glass,
  },
  {
    id: 'forest',
    title: 'Forest',
    line: 'Streams wind through firs and autumn maples.',
    model: 'overlap',
    options: { n: 3, symmetry: 1 },
    size: { width: 64, height: 48 },
    ...forest,
  },
  {
    id: 'floating',
    title: 'Sky islands',
    line: 'Scraps of land adrift among the clouds.',
    model: 'overlap',
    options: { n: 3, symmetry: 1 },
    size: { width: 64, height: 48 },
    ...floating,
  },
  {
    id: 'farm',
    title: 'Farm',
    line: 'Cut into 8×8 blocks, its ponds and carrot beds stretch to any size.',
    model: 'blocks',
    options: { blockWidth: 8, blockHeight: 8 },
    size: { width: 24, height: 18 },
    ...farm,
  },
];

export const tileSets: readonly GalleryTileSet[] = [
  {
    id: 'coast',
    title: 'Coast',
    line: 'An island of beaches, pasture and woods, from tiles matched by their corners.',
    model: 'tiles',
    size: { width: 28, height: 20 },
    ...coast,
  },
  {
    id: 'railway',
    title: 'Railway',
    line: 'Tracks and streams cross the farmland, and meet only at bridges.',
    model: 'tiles',
    size: { width: 24, height: 16 },
    ...railway,
  },
  {
    id: 'boiler',
    title: 'Boiler room',
    line: 'Copper and glass pipes, with valves, gauges and stills.',
    model: 'tiles',
    size: { width: 24, height: 16 },
    ...boiler,
  },
  {
    id: 'crypt',
    title: 'Crypt',
    line: 'Torchlit halls cut into the rock, and all joined up.',
    model: 'tiles',
    size: { width: 24, height: 16 },
    ...crypt,
  },
  {
    id: 'realm',
    title: 'Realm',
    line: 'A map of hexagons: coasts, lanes, castles and mountains.',
    model: 'tiles',
    size: { width: 18, height: 16 },
    ...realm,
  },
];
