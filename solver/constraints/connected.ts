import type { Constraint, Watcher } from '../core/constraint.ts';
import { InputError, requireWholeNumber } from '../core/errors.ts';
import type { Tiles } from '../core/rules.ts';
import { sideNamed, sideNames } from '../core/sides.ts';
import type { TileSet, WritableWave } from '../core/wave.ts';
import { Islands } from './islands.ts';
import { listed } from './names.ts';

export interface ConnectedOptions {
  /** The tiles that carry the network, on every side; or, per side's name, the tiles whose face there carries it. */
  paths: Tiles | Readonly<Record<string, Tiles>>;
  /** The tiles that must all be on one network. Default, unless `cells` is given: every tile that carries a path. */
  tiles?: Tiles;
  /** Cells that must be on that network too. */
  cells?: Iterable<number>;
  name?: string;
}

/** The chosen tiles and cells form one network. Two cells are joined where both facing sides carry a path. */
export function connected({ paths, tiles, cells, name = 'one connected network' }: ConnectedOptions): Constraint {
  const isBySide = typeof paths === 'object' && !(Symbol.iterator in paths);
  const onEverySide = isBySide ? [] : listed(paths);
  const bySide = isBySide ? Object.entries(paths).map(([side, carriers]) => [side, listed(carriers)] as const) : [];
  const chosenTiles = tiles === undefined ? undefined : listed(tiles);
  const chosenCells = new Set(cells);
  return {
    name,
    start(wave) {
      const { labels, cellCount } = wave.topology;
      const carriers = sideNames(labels).map(() => onEverySide);
      for (const [side, onSide] of bySide) carriers[sideNamed(labels, side)] = onSide;
      if (carriers.length > 32) throw new InputError(`a network can follow at most 16 labels, not ${labels.length}`);
      const anyCarrier = [...onEverySide, ...carriers.flat()];
      const terminals = chosenTiles ?? (cells ? [] : anyCarrier);
      const onNetwork = wave.setOf([...anyCarrier, ...terminals]);
      for (const cell of chosenCells) {
        requireWholeNumber(`a cell of ${name}`, cell, 0, cellCount - 1);
        wave.keep(cell, onNetwork);
      }
      const sets = carriers.map((onSide) => wave.setOf(onSide));
      return watchNetwork(wave, sets, wave.setOf(terminals), chosenCells);
    },
  };
}

/** Keeps every cell that must be connected within one piece of the network that could still be built. */
function watchNetwork(wave: WritableWave, carriers: TileSet[], terminals: TileSet, chosen: Set<number>): Watcher {
  const { cellCount } = wave.topology;
  const islands = new Islands(wave.topology);
  const isRequired = new Uint8Array(cellCount);
  let requiredCount = 0;

  return {
    changed(cell) {
      let sides = 0;
      for (let side = 0; side < carriers.length; side++) if (wave.canBe(cell, carriers[side])) sides |= 1 << side;
      const required = wave.mustBe(cell, terminals) || (chosen.size > 0 && chosen.has(cell)) ? 1 : 0;
      requiredCount += required - isRequired[cell];
      isRequired[cell] = required;
      islands.update(cell, sides, required === 1 || wave.canBe(cell, terminals));
    },
    enforce() {
      if (requiredCount === 0) return;
      const pieces = islands.findBrokenOff();
      const home = pieces.find((piece) => piece.some((cell) => isRequired[cell]));
      if (home && home.reduce((sum, cell) => sum + isRequired[cell], 0) < requiredCount) {
        wave.fail(home[0]);
        return;
      }
      for (const cell of home ? islands.cutOffAllBut(home) : islands.cutOff(pieces)) wave.ban(cell, terminals);
    },
  };
}
