import type { Picture } from 'collapse-arcade';
import { ChangedRows } from '../../engine/index.ts';
import type { Extent, Layout } from './layout.ts';
import type { ModelView } from './model-view.ts';
import { pictureOver, readPixels } from './pixels.ts';
import type { WaveReading } from './playback.ts';

/** How opaque an open cell is while anything is possible, and with two options left. */
const FAINTEST = 0.4;
const BOLDEST = 0.85;
/** Blends are remembered for cells with at most this many options, and for those with all of them. */
const FEW = 32;
const MOST_REMEMBERED = 2048;

/** A picture of a wave that is repainted one cell at a time. An open cell is a faint blend of its options. */
export class WavePicture {
  readonly picture: Picture;
  readonly changedRows: ChangedRows;
  private readonly pixels: Uint32Array;
  private readonly tiles: Uint32Array[] = [];
  private readonly blends = new Map<string, Uint32Array>();
  private readonly tileWidth: number;
  private hexagon?: Uint8Array;

  constructor(
    private readonly model: ModelView,
    plan: Extent,
    private readonly layout: Layout,
  ) {
    this.pixels = new Uint32Array(plan.pixelWidth * plan.pixelHeight);
    this.picture = pictureOver(this.pixels, plan.pixelWidth);
    this.changedRows = new ChangedRows(plan.pixelHeight);
    this.tileWidth = model.pictureOf(0).width;
    if (plan.topology.kind === 'hex') {
      const all = model.rules.names.map((_, tile) => this.pixelsOf(tile));
      this.hexagon = Uint8Array.from(all[0], (_, at) => Number(all.some((pixels) => pixels[at] !== 0)));
    }
  }

  /** The pixel that `tile` would put at the corner of a spot. */
  pixelAt(spot: number, tile: number): number {
    const { x, y } = this.layout.sourceOf(spot);
    return this.pixelsOf(tile)[x + y * this.tileWidth];
  }

  /** The pixel now at the corner of a spot. */
  shownAt(spot: number): number {
    const { x, y } = this.layout.rectOf(spot);
    return this.pixels[x + y * this.picture.width];
  }

  /** Call it when the weights have changed. */
  forgetBlends(): void {
    this.blends.clear();
  }

  paint(cell: number, wave: WaveReading): void {
    const { layout, pixels, hexagon, tileWidth } = this;
    const tile = wave.tileAt(cell);
    const spots = layout.spotsOf(cell);
    const needed = this.model.kind === 'overlap' && spots.length === 1 ? 1 : this.pixelsOf(0).length;
    const source = tile >= 0 ? this.pixelsOf(tile) : this.blendAt(cell, wave, needed);
    for (const spot of spots) {
      const from = layout.sourceOf(spot);
      const to = layout.rectOf(spot);
      this.changedRows.add(to.y, to.height);
      for (let y = 0; y < to.height; y++) {
        const row = to.x + (to.y + y) * this.picture.width;
        for (let x = 0, at = from.x + (from.y + y) * tileWidth; x < to.width; x++, at++) {
          if (!hexagon || hexagon[at]) pixels[row + x] = source[at];
        }
      }
    }
  }

  private pixelsOf(tile: number): Uint32Array {
    this.tiles[tile] ??= readPixels(this.model.pictureOf(tile));
    return this.tiles[tile];
  }

  private blendAt(cell: number, wave: WaveReading, length: number): Uint32Array {
    const count = wave.countAt(cell);
    const isFree = count === wave.rules.tileCount;
    if (!isFree && (count > FEW || length === 1)) return this.blend(wave.optionsAt(cell), wave, length);
    const key = `${length} ${isFree || wave.optionsAt(cell)}`;
    const blend = this.blends.get(key) ?? this.blend(wave.optionsAt(cell), wave, length);
    if (this.blends.size >= MOST_REMEMBERED) this.blends.clear();
    this.blends.set(key, blend);
    return blend;
  }

  /** The first `length` pixels of the options' weighted mean. */
  private blend(options: number[], { rules }: WaveReading, length: number): Uint32Array {
    const freedom = Math.log(Math.max(1, options.length - 1)) / Math.log(Math.max(2, rules.tileCount - 1));
    const boldness = BOLDEST + (FAINTEST - BOLDEST) * freedom;
    return new Uint32Array(length).map((_, at) => {
      let [red, green, blue, opacity, total] = [0, 0, 0, 0, 0];
      for (const tile of options) {
        const pixel = this.pixelsOf(tile)[at];
        const weight = rules.weights[tile] || Number.EPSILON;
        const cover = weight * (pixel >>> 24);
        red += cover * (pixel & 255);
        green += cover * ((pixel >> 8) & 255);
        blue += cover * ((pixel >> 16) & 255);
        opacity += cover;
        total += weight;
      }
      if (opacity === 0) return 0;
      return (
        (red / opacity) | ((green / opacity) << 8) | ((blue / opacity) << 16) | (((boldness * opacity) / total) << 24)
      );
    });
  }
}
