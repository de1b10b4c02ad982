import { Camera, type World } from '../../../engine/index.ts';
import { FACTIONS, NO_SIDE } from '../map/factions.ts';
import type { GeneratedMap } from '../map/generate.ts';
import { influenceOf } from '../map/influence.ts';
import { Campaign, Island } from '../play/components.ts';
import { CELL, centreOf } from '../play/layout.ts';
import { type Brush, shifted } from './brush.ts';
import { STAGES } from './ground.ts';
import { LAYERS } from './layers.ts';

const WAVES = 90;
const WAVE_SECONDS = 3;
const WAVE_FRAMES = 4;
/** How far out to sea the waves go, in cells. */
const OFFING = 8;
const DISTANT_ZOOM = 0.7;

/** Waves that come and go on the open sea round the map. */
export function drawWaves(brush: Brush, { width, height }: GeneratedMap, seconds: number): void {
  for (let wave = 0; wave < WAVES; wave++) {
    const life = seconds / WAVE_SECONDS + wave * 0.377;
    const serial = wave + WAVES * (Math.floor(life) % 50);
    // Irrational multiples spread evenly, and need no seed.
    const x = ((serial * 0.754878) % 1) * (width + 2 * OFFING) - OFFING;
    const y = ((serial * 0.56984) % 1) * (height + 2 * OFFING) - OFFING;
    const isOffshore = x < -0.3 || y < -0.3 || x > width + 0.3 || y > height + 0.3;
    if (isOffshore)
      brush.put(`wave-${Math.floor((life % 1) * WAVE_FRAMES)}`, { x: x * CELL, y: y * CELL }, LAYERS.waves);
  }
}

export function drawSites(world: World, brush: Brush): void {
  const { map, revealed } = world.single(Island);
  if (revealed < STAGES.grown || revealed === 1) return;
  for (const site of map.sites.flat()) brush.put('site', centreOf(map, site), LAYERS.survey + 0.5);
}

/** Whether the map is so far away that its cities and borders are lost among the trees. */
export const isDistant = (world: World) => world.single(Camera).zoom < DISTANT_ZOOM;

/** The side that a city is shown as, or `NO_SIDE`: its holder in the game, and its founder otherwise. */
export function sideShownAt(world: World, cell: number): number {
  const { map, studied } = world.single(Island);
  return (studied ? undefined : world.single(Campaign).war?.cities.get(cell)?.side) ?? map.founder[cell];
}

/** An emblem on each city, at a size that does not shrink with the map. */
export function drawEmblems(world: World, brush: Brush): void {
  const { map } = world.single(Island);
  const scale = 1 / world.single(Camera).zoom;
  for (const site of map.sites.flat()) {
    const side = sideShownAt(world, site);
    if (side !== NO_SIDE) brush.put(`emblem-${FACTIONS[side].colour}`, centreOf(map, site), LAYERS.signs, { scale });
  }
}

export function drawPins(brush: Brush, { recipe }: GeneratedMap): void {
  for (const { x, y } of recipe.pins) brush.put('pin', { x: (x + 0.85) * CELL, y: y * CELL }, LAYERS.signs);
}

/** Signs for the three kinds of tie, so that the wash's colours are not the only signal. */
export function drawInfluence(brush: Brush, map: GeneratedMap, cell: number): void {
  const { neighbours, ownRegion, otherRegions } = influenceOf(map, cell);
  for (const { cell: other, direction } of neighbours)
    brush.put('arrow', centreOf(map, other), LAYERS.signs, { turns: direction });
  for (const site of map.sites.flat()) {
    const isOwn = map.region[site] === map.region[cell];
    if (site === cell || map.founder[site] === NO_SIDE || !(isOwn ? ownRegion : otherRegions)) continue;
    brush.put(isOwn ? 'same' : 'other', shifted(centreOf(map, site), 7, 8), LAYERS.signs);
  }
}
