// All of the kernel's memory is one bump allocation: the rules, then the run, then the growing trail.

declare function outOfMemory(): void;

let top: usize = 0;

export function arenaTop(): usize {
  return top;
}

/** Frees everything that was reserved from `mark` on. */
export function releaseFrom(mark: usize): void {
  top = max<usize>(mark, __heap_base);
}

/** Memory is reused between runs, so it comes uncleared. Every block starts on a cache line. */
export function reserve(bytes: usize): usize {
  const start = (top + 63) & ~63;
  top = start + bytes;
  growTo(top);
  return start;
}

export function reserveCleared(bytes: usize): usize {
  const start = reserve(bytes);
  memory.fill(start, 0, bytes);
  return start;
}

/** Makes memory reach at least `end`. */
export function growTo(end: usize): void {
  const missingPages = <i32>(end >> 16) + 1 - memory.size();
  if (missingPages <= 0) return;
  // Growing is slow, so ask for some to spare first.
  if (memory.grow(missingPages + 16) < 0 && memory.grow(missingPages) < 0) outOfMemory();
}
