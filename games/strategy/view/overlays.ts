import { palette } from '../../../assets/palette.ts';
import { type System, TileMap, Transform, type World } from '../../../engine/index.ts';
import { beside, DIRECTIONS } from '../map/compass.ts';
import { FACTIONS, NO_SIDE } from '../map/factions.ts';
import type { GeneratedMap } from '../map/generate.ts';
import { influenceOf } from '../map/influence.ts';
import { roadNetworks } from '../map/networks.ts';
import { Campaign, Cursor, Island } from '../play/components.ts';
import { CELL } from '../play/layout.ts';
import type { StrategySettings } from '../settings.ts';
import { isDistant, sideShownAt } from './annotations.ts';
import { STAGES } from './ground.ts';
import { LAYERS } from './layers.ts';
import { spawnWash } from './wash.ts';

const NETWORK_TINTS = [
  palette.cream,
  palette.red,
  palette.sky,
  palette.gold,
  palette.violet,
  palette.teal,
  palette.pink,
];

/** A layer whose tiles are sets of directions. */
function spawnLines(world: World, name: string, frame: string, layer: number) {
  const looks = Array.from({ length: 16 }, (_, bits) => (bits === 0 ? '' : `strategy/${frame}-${bits}`));
  return world.get(
    world.spawn(name, Transform(), TileMap({ tileWidth: CELL, tileHeight: CELL, looks, layer })),
    TileMap,
  );
}

/** Calls `update` only when one of its arguments differs from last time. */
function onlyOnChange<Inputs extends unknown[]>(update: (...inputs: Inputs) => void) {
  let last: unknown[] = [];
  return (...inputs: Inputs) => {
    if (inputs.some((input, index) => input !== last[index])) update(...inputs);
    last = inputs;
  };
}

const isAshore = (map: GeneratedMap, cell: number) => cell >= 0 && map.legend[map.tiles[cell]].wetCorners === 0;

function bordersOf(map: GeneratedMap): Uint8Array {
  return map.region.map((region, cell) => {
    const isForeign = (other: number) => isAshore(map, cell) && isAshore(map, other) && map.region[other] !== region;
    return DIRECTIONS.reduce<number>((bits, way) => bits | (Number(isForeign(beside(map, cell, way))) << way), 0);
  });
}

/** By region: the colour of the side that holds all its cities, if one does. */
function regionTints(world: World, map: GeneratedMap): number[] {
  return map.sites.map((sites) => {
    const [side, rival] = new Set(sites.map((cell) => sideShownAt(world, cell)).filter((holder) => holder !== NO_SIDE));
    return side === undefined || rival !== undefined ? palette.cream : FACTIONS[side].tint;
  });
}

/** The cell whose influence is on show, or -1. */
export function inspectedCell(world: World, settings: StrategySettings): number {
  const { studied, revealed } = world.single(Island);
  return studied && revealed === 1 && settings.constraints.value ? world.single(Cursor).cell : -1;
}

/** The survey, the regions' borders, the road networks, and the regions that a cell constrains. */
export function showOverlays(world: World, settings: StrategySettings): System {
  const lanes = spawnLines(world, 'Survey', 'lane', LAYERS.survey);
  const borders = spawnLines(world, 'Borders', 'border', LAYERS.borders);
  const broadBorders = spawnWash(world, 'Distant borders', LAYERS.borders);
  const roads = spawnLines(world, 'Road networks', 'network', LAYERS.roads);
  const wash = spawnWash(world, 'Constrained cells', LAYERS.wash);

  const followMap = onlyOnChange((map: GeneratedMap) => {
    const { width, height } = map;
    const tints = new Uint32Array(width * height);
    roadNetworks(map).forEach((cells, index) => {
      for (const cell of cells) tints[cell] = NETWORK_TINTS[index % NETWORK_TINTS.length];
    });
    Object.assign(lanes, { width, height, tiles: map.lanes });
    Object.assign(borders, { width, height, tiles: bordersOf(map) });
    Object.assign(roads, {
      width,
      height,
      tiles: map.founder.map((side, cell) => (side === NO_SIDE ? map.roads[cell] : 0)),
      tints,
    });
  });

  const tintBorders = onlyOnChange((map: GeneratedMap, tints: string) => {
    const byRegion = tints.split(',').map(Number);
    borders.tints = new Uint32Array(map.region).map((region) => byRegion[region]);
    broadBorders.clear(map);
    for (let cell = 0; cell < map.region.length; cell++) {
      if (borders.tiles[cell]) broadBorders.paint(cell, byRegion[map.region[cell]], 0.8);
    }
  });

  const followHolders = onlyOnChange((map: GeneratedMap, _studied: boolean, _version: number) =>
    tintBorders(map, regionTints(world, map).join()),
  );

  const followCursor = onlyOnChange((map: GeneratedMap, cell: number) => {
    wash.clear(map);
    if (cell < 0) return;
    const { neighbours, ownRegion, otherRegions, isCity } = influenceOf(map, cell);
    const opacity = isCity ? 0.36 : 0.2;
    map.region.forEach((region, other) => {
      const isOwn = region === map.region[cell];
      if (other !== cell && isAshore(map, other) && (isOwn ? ownRegion : otherRegions))
        wash.paint(other, isOwn ? palette.sky : palette.plum, opacity);
    });
    for (const neighbour of neighbours) wash.paint(neighbour.cell, palette.orange, 0.45);
  });

  return function showOverlays() {
    const { map, revealed, studied } = world.single(Island);
    followMap(map);
    followHolders(map, studied, world.single(Campaign).version);
    followCursor(map, inspectedCell(world, settings));
    lanes.visible = revealed >= STAGES.grown && revealed < 1;
    lanes.alpha = Math.min(1, (revealed - STAGES.grown) / (STAGES.surveyed - STAGES.grown));
    const showsBorders = revealed === 1 && settings.borders.value;
    borders.visible = showsBorders && !isDistant(world);
    broadBorders.bitmap.visible = showsBorders && isDistant(world);
    roads.visible = revealed === 1 && settings.roads.value;
  };
}
