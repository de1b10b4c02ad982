import { Random, type Seed } from 'collapse-arcade';
import type { Point, Rect } from '../../engine/index.ts';
import type { Hole, Relic, Star } from './bodies.ts';
import { inventHole, inventRelic, inventStar } from './invent.ts';
import { fitToGrid, type Recipe } from './recipe.ts';

/** A cell's side in world units, at a spacing of 1. */
const CELL = 48;
/** In cells, diagonals counting as one: how far a black hole clears, and how near another may lie. */
const CLEARED_REACH = 1;
const NEAREST_HOLE = 3;
/** In cells. */
const SLICE = 1500;

export interface Galaxy {
  cellSize: number;
  /** The grid, in world units. */
  bounds: Rect;
  stars: Star[];
  holes: Hole[];
  relics: Relic[];
}

type Content = 'empty' | 'star' | 'hole' | 'cleared';

/** Stars take cells at random, black holes take some of the rest, and relics may lie in what is still empty. */
export function scatter(recipe: Recipe, seed: Seed): Galaxy {
  const slices = scatterInSlices(recipe, seed);
  for (;;) {
    const { done, value } = slices.next();
    if (done) return value;
  }
}

/** The same, with a pause before each slice of a large galaxy. */
export function* scatterInSlices(recipe: Recipe, seed: Seed): Generator<undefined, Galaxy> {
  const { width, height } = recipe.size;
  const { contents, swallowed } = claimCells(recipe, new Random(seed));
  const cellSize = CELL * recipe.spacing;
  const bounds = { x: 0, y: 0, width: width * cellSize, height: height * cellSize };
  const galaxy: Galaxy = { cellSize, bounds, stars: [], holes: [], relics: [] };
  for (const [cell, content] of contents.entries()) {
    if (contents.length > SLICE && cell % SLICE === 0) yield;
    const [column, row] = [cell % width, Math.floor(cell / width)];
    // With numbers of its own for each cell, changing one setting leaves the rest of the galaxy as it was.
    const random = new Random(`${seed}/${column}/${row}`);
    const stray = pointInDisc(random);
    const x = (column + 0.5 + stray.x * recipe.noise) * cellSize;
    const y = (row + 0.5 + stray.y * recipe.noise) * cellSize;
    const place = { column, row, x, y };
    if (content === 'star') galaxy.stars.push(inventStar(place, random));
    if (content === 'hole') galaxy.holes.push(inventHole(place, swallowed[cell], random));
    if (content === 'empty' && random.chance(recipe.density)) galaxy.relics.push(inventRelic(place, random));
  }
  return galaxy;
}

function claimCells(recipe: Recipe, random: Random) {
  const { size } = recipe;
  const most = fitToGrid(recipe);
  const contents = new Array<Content>(size.width * size.height).fill('empty');
  const swallowed = new Uint8Array(contents.length);
  const order = random.shuffle([...contents.keys()]);
  for (const cell of order.slice(0, most.stars)) contents[cell] = 'star';
  let holes = 0;
  for (const cell of order.slice(most.stars).reverse()) {
    if (holes === most.holes) break;
    if (cellsAround(size, cell, NEAREST_HOLE - 1).some((near) => contents[near] === 'hole')) continue;
    for (const near of cellsAround(size, cell, CLEARED_REACH)) {
      if (contents[near] === 'star') swallowed[cell]++;
      contents[near] = 'cleared';
    }
    contents[cell] = 'hole';
    holes++;
  }
  return { contents, swallowed };
}

function cellsAround({ width, height }: Recipe['size'], cell: number, reach: number): number[] {
  const [column, row] = [cell % width, Math.floor(cell / width)];
  const cells: number[] = [];
  for (let y = Math.max(0, row - reach); y <= Math.min(height - 1, row + reach); y++) {
    for (let x = Math.max(0, column - reach); x <= Math.min(width - 1, column + reach); x++) cells.push(x + y * width);
  }
  return cells;
}

/** Evenly within a radius of 1. Trying again needs no sine, which differs between JavaScript engines. */
function pointInDisc(random: Random): Point {
  const [x, y] = [random.between(-1, 1), random.between(-1, 1)];
  return x * x + y * y <= 1 ? { x, y } : pointInDisc(random);
}
