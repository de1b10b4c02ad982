import { channelsOf, type Voxels, voxelColour } from './voxels.ts';

/** Index 0 is the empty voxel. */
export const PALETTE_COLOURS = 255;

/** For files without a palette: a colour cube less its black, then ramps of red, green, blue and grey. */
export function defaultPalette(): number[] {
  const steps = [0xff, 0xcc, 0x99, 0x66, 0x33, 0];
  const ramp = [0xee, 0xdd, 0xbb, 0xaa, 0x88, 0x77, 0x55, 0x44, 0x22, 0x11];
  const cube = steps.flatMap((red) => steps.flatMap((green) => steps.map((blue) => voxelColour(red, green, blue))));
  const ramps = [0x1, 0x100, 0x10000, 0x10101].flatMap((unit) => ramp.map((level) => 0xff000000 + unit * level));
  return [...cube.slice(0, -1), ...ramps];
}

/** The commonest colours of the models, and for each of their colours the index, from 1, of the nearest of those. */
export function choosePalette(models: readonly Voxels[]): { palette: number[]; indexes: Map<number, number> } {
  const uses = new Map<number, number>();
  for (const { colours } of models) {
    for (const colour of colours) if (colour) uses.set(colour, (uses.get(colour) ?? 0) + 1);
  }
  const ranked = [...uses].sort((a, b) => b[1] - a[1]).map(([colour]) => colour);
  const palette = ranked.slice(0, PALETTE_COLOURS);
  const channels = palette.map(channelsOf);
  const nearest = (colour: number) => {
    const [red, green, blue] = channelsOf(colour);
    const gaps = channels.map(([r, g, b]) => (r - red) ** 2 + (g - green) ** 2 + (b - blue) ** 2);
    return gaps.indexOf(Math.min(...gaps));
  };
  const indexes = new Map(
    ranked.map((colour, rank) => [colour, 1 + (rank < PALETTE_COLOURS ? rank : nearest(colour))]),
  );
  return { palette, indexes };
}
