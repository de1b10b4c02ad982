// Support without tables, for large tile sets. The tiles across an edge fall into classes that need
// the same supporters on this end, and a class goes when its last supporter does. Finding one that is
// left ends the search at once, so nothing is counted per cell and nothing has to be undone.

import { reserve, reserveCleared } from './arena';
import { addTile, clearSet, countTiles, hasTile, listTiles, removeTile, setBytes, tileCount } from './sets';

/** Packed lists of integers, as in `core/lists.ts`. */
@unmanaged
class Lists {
  starts: usize;
  items: usize;

  start(list: u32): usize {
    return this.items + load<u32>(this.starts + list * 4) * 4;
  }

  end(list: u32): usize {
    return this.start(list + 1);
  }
}

const CLASSES_BY_SUPPORTER = 0;
const SUPPORTERS_BY_CLASS = 1;
const MEMBERS_BY_CLASS = 2;
const LISTS_PER_SIDE = 3;

let directory: usize = 0;
let visitOfClass: usize = 0;
let visit: u64 = 0;
let lostSet: usize = 0;
let tiles: usize = 0;
let tilesEnd: usize = 0;
let tilesAreLost = false;
let source: usize = 0;
let allowed: usize = 0;

export function reserveClasses(sideCount: u32, mostClasses: u32): void {
  directory = reserve(sideCount * LISTS_PER_SIDE * offsetof<Lists>());
  visitOfClass = reserveCleared(mostClasses * 8);
  tiles = reserve(tileCount * 4);
  lostSet = reserve(setBytes);
  allowed = reserve(setBytes);
}

function listsOf(side: u32, kind: u32): Lists {
  return changetype<Lists>(directory + (side * LISTS_PER_SIDE + kind) * offsetof<Lists>());
}

export function enterClassLists(side: u32, kind: u32, starts: usize, items: usize): void {
  const lists = listsOf(side, kind);
  lists.starts = starts;
  lists.items = items;
}

/** Picks the shorter way for `supportOnSide`: from the tiles that `set` lost since `before` (if given), or those it kept. */
export function prepareSupport(set: usize, before: usize): void {
  source = set;
  tilesAreLost = false;
  if (before) {
    for (let at: usize = 0; at < setBytes; at += 16) {
      v128.store(lostSet + at, v128.andnot(v128.load(before + at), v128.load(set + at)));
    }
    tilesAreLost = countTiles(lostSet) < countTiles(set);
  }
  tilesEnd = tiles + listTiles(tilesAreLost ? lostSet : set, tiles) * 4;
}

/** A set that leaves out the tiles on `side` that have lost their support. */
export function supportOnSide(side: u32): usize {
  const classes = listsOf(side, CLASSES_BY_SUPPORTER);
  const supporters = listsOf(side, SUPPORTERS_BY_CLASS);
  const members = listsOf(side, MEMBERS_BY_CLASS);
  const set = allowed;
  const thisVisit = ++visit;
  if (tilesAreLost) memory.fill(set, 0xff, setBytes);
  else clearSet(set);

  for (let tileAt = tiles; tileAt < tilesEnd; tileAt += 4) {
    const tile = load<u32>(tileAt);
    for (let classAt = classes.start(tile), last = classes.end(tile); classAt < last; classAt += 4) {
      const index = load<u32>(classAt);
      if (load<u64>(visitOfClass + index * 8) === thisVisit) continue;
      store<u64>(visitOfClass + index * 8, thisVisit);
      const end = members.end(index);
      if (!tilesAreLost) {
        for (let at = members.start(index); at < end; at += 4) addTile(set, load<u32>(at));
      } else if (!hasSupporter(supporters, index)) {
        for (let at = members.start(index); at < end; at += 4) removeTile(set, load<u32>(at));
      }
    }
  }
  return set;
}

function hasSupporter(supporters: Lists, index: u32): bool {
  for (let at = supporters.start(index), end = supporters.end(index); at < end; at += 4) {
    if (hasTile(source, load<u32>(at))) return true;
  }
  return false;
}
