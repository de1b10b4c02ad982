/** Many lists of integers packed into two arrays: list `i` is `items[starts[i] .. starts[i + 1]]`. */
export interface Lists {
  readonly starts: Int32Array;
  readonly items: Int32Array;
}

export function listAt({ starts, items }: Lists, index: number): Int32Array {
  return items.subarray(starts[index], starts[index + 1]);
}

export function packLists(lists: readonly ArrayLike<number>[]): Lists {
  const starts = new Int32Array(lists.length + 1);
  for (let index = 0; index < lists.length; index++) starts[index + 1] = starts[index] + lists[index].length;
  const items = new Int32Array(starts[lists.length]);
  for (let index = 0; index < lists.length; index++) items.set(lists[index], starts[index]);
  return { starts, items };
}

/** For each key below `keyCount`, the positions in `keys` that hold it, ascending. Negative keys are left out. */
export function positionsByKey(keys: ArrayLike<number>, keyCount: number): Lists {
  const starts = new Int32Array(keyCount + 1);
  for (let index = 0; index < keys.length; index++) if (keys[index] >= 0) starts[keys[index] + 1]++;
  for (let key = 0; key < keyCount; key++) starts[key + 1] += starts[key];
  const next = starts.slice();
  const items = new Int32Array(starts[keyCount]);
  for (let index = 0; index < keys.length; index++) if (keys[index] >= 0) items[next[keys[index]]++] = index;
  return { starts, items };
}

/** For each item below `itemCount`, the lists that hold it, ascending. */
export function invertLists({ starts, items }: Lists, itemCount: number): Lists {
  const listOfPosition = new Int32Array(items.length);
  for (let list = 0; list + 1 < starts.length; list++) listOfPosition.fill(list, starts[list], starts[list + 1]);
  const positions = positionsByKey(items, itemCount);
  return { starts: positions.starts, items: positions.items.map((position) => listOfPosition[position]) };
}
