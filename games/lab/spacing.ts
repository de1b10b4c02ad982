/** Moves labels apart until each is `gap` from the next, keeping their order and staying from 0 to `limit`. */
export function spreadOut(wanted: readonly number[], gap: number, limit: number): number[] {
  const order = [...wanted.keys()].sort((a, b) => wanted[a] - wanted[b]);
  const places = [...wanted];
  let free = 0;
  for (const label of order) {
    places[label] = Math.max(places[label], free);
    free = places[label] + gap;
  }
  free = limit;
  for (const label of order.reverse()) {
    places[label] = Math.min(places[label], free);
    free = places[label] - gap;
  }
  return places;
}

/** The powers of ten that enclose some values: at least two. */
export function decadesAround(values: readonly number[]): number[] {
  const powers = (values.length > 0 ? values : [1]).map(Math.log10);
  const lowest = Math.floor(Math.min(...powers) + 1e-9);
  const highest = Math.max(Math.ceil(Math.max(...powers) - 1e-9), lowest + 1);
  return Array.from({ length: highest - lowest + 1 }, (_, step) => 10 ** (lowest + step));
}
