export function sharesOfWeights(weights: Float64Array): Float64Array {
  const total = weights.reduce((sum, weight) => sum + weight, 0);
  return weights.map((weight) => weight / (total || 1));
}

/** Each tile's share of the decided cells, or `undefined` while there are none. */
export function sharesOfTiles(tiles: Int32Array, tileCount: number): Float64Array | undefined {
  const counts = new Float64Array(tileCount);
  for (const tile of tiles) if (tile >= 0) counts[tile]++;
  return counts.some((count) => count > 0) ? sharesOfWeights(counts) : undefined;
}

/** Half the summed absolute differences: the part of the output that would have to change for the shares to match. */
export const shareError = (shares: Float64Array, wanted: Float64Array) =>
  shares.reduce((sum, share, tile) => sum + Math.abs(share - wanted[tile]), 0) / 2;

export const commonestTiles = (shares: Float64Array, count: number) =>
  [...shares.keys()].sort((a, b) => shares[b] - shares[a]).slice(0, count);
