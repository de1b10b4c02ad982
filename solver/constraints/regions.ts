import type { Constraint, Watcher } from '../core/constraint.ts';
import { InputError } from '../core/errors.ts';
import { listAt, positionsByKey } from '../core/lists.ts';
import { findTiles, type Tiles } from '../core/rules.ts';
import type { WritableWave } from '../core/wave.ts';
import { listed } from './names.ts';

export interface RegionOptions {
  /** A region number per cell, from 0 up. A cell with a negative one is in no region, and is not constrained. */
  regionOf: ArrayLike<number>;
  /** The kinds, such as the cities of each colour. No tile may be of two kinds. */
  kinds: readonly Tiles[];
  name?: string;
}

type Clash = (kind: number, region: number, otherKind: number, otherRegion: number) => boolean;

/** No region holds tiles of two different kinds. */
export function oneKindPerRegion(options: RegionOptions): Constraint {
  const clash: Clash = (kind, region, otherKind, otherRegion) => region === otherRegion && kind !== otherKind;
  return regionRule(options, 'one kind per region', clash);
}

/** Each kind is confined to one region, whichever that turns out to be. */
export function oneRegionPerKind(options: RegionOptions): Constraint {
  const clash: Clash = (kind, region, otherKind, otherRegion) => kind === otherKind && region !== otherRegion;
  return regionRule(options, 'one region per kind', clash);
}

function regionRule({ regionOf, kinds, name }: RegionOptions, defaultName: string, clash: Clash): Constraint {
  const regions = Int32Array.from(regionOf);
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
      return watchRegions(wave, regions, tilesByKind, clash);
    },
  };
}

/** Tallies, per region and kind, the cells that must be of that kind; a first such cell is a claim. */
function watchRegions(wave: WritableWave, regionOf: Int32Array, kinds: readonly Tiles[], clash: Clash): Watcher {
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
    for (let slot = 0; slot < vetoes.length; slot++) {
      if (!clash(kind, region, slot % sets.length, Math.floor(slot / sets.length))) continue;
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
