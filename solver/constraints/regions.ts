import type { Constraint, Watcher } from '../core/constraint.ts';
import { InputError } from '../core/errors.ts';
import { listAt, positionsByKey } from '../core/lists.ts';
import { findTiles, type Tiles } from '../core/rules.ts';
import type { WritableWave } from '../core/wave.ts';
import { listed } from './names.ts';

export interface RegionOptions {
  /** A region number per cell. A cell with a negative one is in no region, and is not constrained. */
  regionOf: ArrayLike<number>;
  /** The kinds, such as the cities of each colour. No tile may be of two kinds. */
  kinds: readonly Tiles[];
  name?: string;
}

/** Which claims exclude one another: those of other kinds in one region, or those of one kind in other regions. */
type Rivals = 'kinds' | 'regions';

/** No region holds tiles of two different kinds. */
export function oneKindPerRegion(options: RegionOptions): Constraint {
  return regionRule(options, 'one kind per region', 'kinds');
}

/** Each kind is confined to one region, whichever that turns out to be. */
export function oneRegionPerKind(options: RegionOptions): Constraint {
  return regionRule(options, 'one region per kind', 'regions');
}

/** Regions as 0, 1, 2…, since their own numbers may be anything, such as colours. */
function renumber(regionOf: ArrayLike<number>): Int32Array {
  const numbers = new Map<number, number>();
  return Int32Array.from(regionOf, (region, cell) => {
    if (!Number.isInteger(region))
      throw new InputError(`the region of cell ${cell} must be a whole number, not ${region}`);
    if (region >= 0 && !numbers.has(region)) numbers.set(region, numbers.size);
    return numbers.get(region) ?? -1;
  });
}

function regionRule({ regionOf, kinds, name }: RegionOptions, defaultName: string, rivals: Rivals): Constraint {
  const regions = renumber(regionOf);
  const tilesByKind = kinds.map(listed);
  return {
    name: name ?? defaultName,
    start(wave) {
      const { cellCount } = wave.topology;
      if (regions.length !== cellCount)
        throw new InputError(`${cellCount} cells need a region each, not ${regions.length}`);
      const tiles = tilesByKind.flatMap((kind) => findTiles(wave.rules, kind));
      const shared = tiles.find((tile, index) => tiles.indexOf(tile) !== index);
      if (shared !== undefined) throw new InputError(`the tile "${wave.rules.names[shared]}" is of two kinds`);
      return watchRegions(wave, regions, tilesByKind, rivals);
    },
  };
}

/** Tallies, per region and kind, the cells that must be of that kind; a first such cell is a claim. */
function watchRegions(wave: WritableWave, regionOf: Int32Array, kinds: readonly Tiles[], rivals: Rivals): Watcher {
  const sets = kinds.map((kind) => wave.setOf(kind));
  const regionCount = regionOf.reduce((most, region) => Math.max(most, region + 1), 0);
  const cellsByRegion = positionsByKey(regionOf, regionCount);
  const kindOf = new Int32Array(regionOf.length).fill(-1);
  const certain = new Int32Array(regionCount * sets.length);
  /** Per region and kind, how many claims rule it out. */
  const vetoes = new Int32Array(regionCount * sets.length);
  const toCheck = new Set<number>();
  const toSweep = new Set<number>();

  function tally(region: number, kind: number, change: 1 | -1): void {
    certain[region * sets.length + kind] += change;
    const claimChanged = certain[region * sets.length + kind] === (change === 1 ? 1 : 0);
    if (!claimChanged) return;
    for (let rival = 0; rival < (rivals === 'kinds' ? sets.length : regionCount); rival++) {
      const slot = rivals === 'kinds' ? region * sets.length + rival : rival * sets.length + kind;
      if (slot === region * sets.length + kind) continue;
      vetoes[slot] += change;
      if (change === 1 && vetoes[slot] === 1) toSweep.add(slot);
    }
  }

  return {
    changed(cell) {
      const region = regionOf[cell];
      if (region < 0) return;
      let kind = -1;
      for (let index = 0; index < sets.length; index++) {
        if (!wave.canBe(cell, sets[index])) continue;
        if (vetoes[region * sets.length + index] > 0) toCheck.add(cell);
        if (wave.mustBe(cell, sets[index])) kind = index;
      }
      if (kind === kindOf[cell]) return;
      if (kindOf[cell] >= 0) tally(region, kindOf[cell], -1);
      if (kind >= 0) tally(region, kind, 1);
      kindOf[cell] = kind;
    },
    enforce() {
      for (const slot of toSweep) {
        if (vetoes[slot] === 0) continue;
        for (const cell of listAt(cellsByRegion, Math.floor(slot / sets.length)))
          wave.ban(cell, sets[slot % sets.length]);
      }
      for (const cell of toCheck) {
        sets.forEach((set, kind) => {
          if (vetoes[regionOf[cell] * sets.length + kind] > 0) wave.ban(cell, set);
        });
      }
      toSweep.clear();
      toCheck.clear();
    },
  };
}
