/** The weighted mean of one pixel of several tiles. Colours count by their opacity, so clear pixels add no black. */
export function blendPixel(tiles: readonly number[], weights: Float64Array, pixelOf: (tile: number) => number): number {
  const isWeighted = tiles.some((tile) => weights[tile] > 0);
  let [red, green, blue, opacity, total] = [0, 0, 0, 0, 0];
  for (const tile of tiles) {
    const pixel = pixelOf(tile);
    const weight = isWeighted ? weights[tile] : 1;
    const cover = weight * (pixel >>> 24);
    red += cover * (pixel & 255);
    green += cover * ((pixel >> 8) & 255);
    blue += cover * ((pixel >> 16) & 255);
    opacity += cover;
    total += weight;
  }
  if (opacity === 0) return 0;
  const channel = (sum: number) => Math.round(sum / opacity);
  return channel(red) | (channel(green) << 8) | (channel(blue) << 16) | (Math.round(opacity / total) << 24);
}
