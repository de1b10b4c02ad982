import { palette } from '../../../assets/palette.ts';
import {
  clamp,
  mixColors,
  type Pixels,
  playSound,
  type System,
  TileMap,
  Transform,
  type World,
} from '../../../engine/index.ts';
import { columnOf, rowOf } from '../map/compass.ts';
import type { GeneratedMap } from '../map/generate.ts';
import { Campaign, Island } from '../play/components.ts';
import { CELL } from '../play/layout.ts';
import { LAYERS } from './layers.ts';
import { spawnWash } from './wash.ts';

/** The shares of the showing at which the regions have grown, and the solver begins. */
export const STAGES = { grown: 0.25, surveyed: 0.34 };

const PAPERS = [palette.sand, palette.cream, palette.mist, palette.peach, palette.butter, palette.cloud];
/** Every change uploads the whole picture, so a large map changes less often: about this many cells a tick. */
const CELLS_PER_TICK = 1500;

/** The city with a cell's gates, in a side's colour. */
const cityTile = ({ legend, roads }: GeneratedMap, side: number, cell: number) =>
  legend.findIndex((tile) => tile.side === side && tile.roads === roads[cell]);

/** Keeps the ground as far along as the showing of its generation, and each city in its holder's colour. */
export function showGround(world: World, pictures: readonly Pixels[]): System {
  const paper = spawnWash(world, 'Regions', LAYERS.paper);
  const entity = world.spawn(
    'Ground',
    Transform(),
    TileMap({ tileWidth: CELL, tileHeight: CELL, pictures, layer: LAYERS.ground }),
  );
  const ground = world.get(entity, TileMap);
  let shown:
    | { map: GeneratedMap; revealed: number; claimed: number; laid: number; owners: number; tick: number }
    | undefined;

  function begin(map: GeneratedMap) {
    Object.assign(ground, { width: map.width, height: map.height, tiles: map.tiles.map(() => -1) });
    paper.clear(map);
    return { map, revealed: 0, claimed: 0, laid: 0, owners: -1, tick: -Infinity };
  }

  function lay(cell: number, tile: number): void {
    if (ground.tiles[cell] !== tile) ground.version++;
    ground.tiles[cell] = tile;
  }

  return function showGround() {
    const { map, revealed, studied } = world.single(Island);
    const { war, version } = world.single(Campaign);
    const { ticks } = world.time;
    if (shown?.map !== map || revealed < shown.revealed) shown = begin(map);
    if (revealed < 1 && ticks - shown.tick < map.tiles.length / CELLS_PER_TICK) return;
    Object.assign(shown, { revealed, tick: ticks });

    for (; shown.claimed < map.growth.length * Math.min(1, revealed / STAGES.grown); shown.claimed++) {
      const cell = map.growth[shown.claimed];
      const isDark = (columnOf(map, cell) + rowOf(map, cell)) % 2;
      paper.paint(cell, mixColors(PAPERS[map.region[cell]], palette.wood, 0.07 * isDark));
    }
    const due = map.history.length * clamp((revealed - STAGES.surveyed) / (1 - STAGES.surveyed), 0, 1);
    if (shown.laid < due && revealed < 1 && ticks % 4 === 0) playSound(world, 'strategy/lay', { rate: 0.5 + revealed });
    for (; shown.laid < due; shown.laid += 2) lay(map.history[shown.laid], map.history[shown.laid + 1]);

    const owners = studied ? 0 : version;
    if (revealed < 1 || shown.owners === owners) return;
    shown.owners = owners;
    for (const [cell, { side }] of war?.cities ?? []) lay(cell, studied ? map.tiles[cell] : cityTile(map, side, cell));
  };
}
