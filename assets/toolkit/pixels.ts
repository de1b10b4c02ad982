import { type ColourName, palette } from '../palette.ts';
import { blend, type Colour, type Paint, rgba, shade, translucent } from './colour.ts';

export type Point = readonly [x: number, y: number];

/**
 * A picture being drawn. Verbs (`rect`, `draw`) paint on it, clipped, and return it for chaining.
 * Past participles (`flipped`, `outlined`) leave it alone and return a new picture.
 */
export class Pixels {
  private readonly colours: Uint32Array;

  constructor(
    readonly width: number,
    readonly height: number,
    background: Paint = 'clear',
  ) {
    if (!(Number.isInteger(width) && Number.isInteger(height) && width > 0 && height > 0)) {
      throw new Error(`a picture cannot be ${width}x${height} pixels`);
    }
    this.colours = new Uint32Array(width * height);
    if (background !== 'clear') this.rect(0, 0, width, height, background);
  }

  /** 0xRRGGBBAA; 0 where clear or outside. */
  get(x: number, y: number): number {
    return this.contains(x, y) ? this.colours[y * this.width + x] : 0;
  }

  /** Whether the pixel is exactly this colour. */
  is(x: number, y: number, colour: Colour): boolean {
    return this.get(x, y) === rgba(colour);
  }

  dot(x: number, y: number, paint: Paint): this {
    const column = Math.round(x);
    const row = Math.round(y);
    if (!this.contains(column, row)) return this;
    const colour = typeof paint === 'function' ? paint(column, row) : paint;
    const index = row * this.width + column;
    if (colour !== undefined) this.colours[index] = colour === 'clear' ? 0 : blend(this.colours[index], rgba(colour));
    return this;
  }

  fill(paint: Paint): this {
    return this.rect(0, 0, this.width, this.height, paint);
  }

  rect(left: number, top: number, width: number, height: number, paint: Paint): this {
    for (let y = 0; y < height; y++) for (let x = 0; x < width; x++) this.dot(left + x, top + y, paint);
    return this;
  }

  /** The ellipse that fills the given box. */
  ellipse(left: number, top: number, width: number, height: number, paint: Paint): this {
    for (let y = 0; y < height; y++) {
      for (let x = 0; x < width; x++) {
        const reach = Math.hypot((2 * x + 1) / width - 1, (2 * y + 1) / height - 1);
        if (reach <= 1) this.dot(left + x, top + y, paint);
      }
    }
    return this;
  }

  /** Both ends included. */
  line(fromX: number, fromY: number, toX: number, toY: number, paint: Paint): this {
    const steps = Math.ceil(Math.max(Math.abs(toX - fromX), Math.abs(toY - fromY)));
    for (let step = 0; step <= steps; step++) {
      const along = steps === 0 ? 0 : step / steps;
      this.dot(fromX + (toX - fromX) * along, fromY + (toY - fromY) * along, paint);
    }
    return this;
  }

  /** Corners lie on the lines between pixels, so polygons that share an edge neither overlap nor leave a gap. */
  polygon(corners: readonly Point[], paint: Paint): this {
    for (let y = 0; y < this.height; y++) {
      const crossings = corners
        .flatMap(([fromX, fromY], index) => {
          const [toX, toY] = corners[(index + 1) % corners.length];
          const crosses = fromY > y + 0.5 !== toY > y + 0.5;
          return crosses ? [Math.ceil(fromX + ((y + 0.5 - fromY) * (toX - fromX)) / (toY - fromY) - 0.5)] : [];
        })
        .sort((a, b) => a - b);
      for (let pair = 0; pair < crossings.length; pair += 2) {
        this.rect(crossings[pair], y, crossings[pair + 1] - crossings[pair], 1, paint);
      }
    }
    return this;
  }

  /** Lays another picture over this one. */
  draw(picture: Pixels, left = 0, top = 0): this {
    const [x0, y0] = [Math.round(left), Math.round(top)];
    return this.rect(x0, y0, picture.width, picture.height, (x, y) => picture.get(x - x0, y - y0));
  }

  /** Paints only where something is drawn already. */
  tint(paint: Paint): this {
    return this.fill((x, y) => (this.get(x, y) ? (typeof paint === 'function' ? paint(x, y) : paint) : undefined));
  }

  copy(): Pixels {
    return this.cropped(0, 0, this.width, this.height);
  }

  /** The box may reach outside the picture. */
  cropped(left: number, top: number, width: number, height: number): Pixels {
    return new Pixels(width, height, (x, y) => this.get(left + x, top + y));
  }

  padded(margin: number): Pixels {
    return this.cropped(-margin, -margin, this.width + 2 * margin, this.height + 2 * margin);
  }

  flipped(axis: 'x' | 'y' = 'x'): Pixels {
    const { width, height } = this;
    return this.warped((x, y) => (axis === 'x' ? [width - 1 - x, y] : [x, height - 1 - y]));
  }

  /** Quarter turns, clockwise. */
  rotated(turns = 1): Pixels {
    if (turns % 4 === 0) return this.copy();
    return new Pixels(this.height, this.width, (x, y) => this.get(y, this.height - 1 - x)).rotated((turns - 1) & 3);
  }

  scaled(factor: number): Pixels {
    const [width, height] = [Math.round(this.width * factor), Math.round(this.height * factor)];
    return new Pixels(width, height, (x, y) =>
      this.get(Math.floor((x + 0.5) / factor), Math.floor((y + 0.5) / factor)),
    );
  }

  /** Each pixel is fetched from where `source` says: for sway, shear and scrolling. */
  warped(source: (x: number, y: number) => Point): Pixels {
    return new Pixels(this.width, this.height, (x, y) => {
      const [fromX, fromY] = source(x, y);
      return this.get(Math.round(fromX), Math.round(fromY));
    });
  }

  recoloured(swaps: Partial<Record<ColourName, Colour>>): Pixels {
    const table = new Map(Object.entries(swaps).map(([from, to]) => [rgba(from as ColourName), to]));
    return new Pixels(this.width, this.height, (x, y) => table.get(this.get(x, y)) ?? this.get(x, y));
  }

  /** Every colour moved along its ramp: lighter, or darker if `steps` is negative. */
  shaded(steps: number): Pixels {
    const names = Object.keys(palette) as ColourName[];
    return this.recoloured(Object.fromEntries(names.map((name) => [name, shade(name, steps)])));
  }

  /** A one-pixel line round the shape. The size stays, so leave a margin or call `padded(1)` first. */
  outlined(colour: Colour = 'ink'): Pixels {
    const touches = (x: number, y: number) =>
      this.get(x - 1, y) || this.get(x + 1, y) || this.get(x, y - 1) || this.get(x, y + 1);
    return new Pixels(this.width, this.height, (x, y) => this.get(x, y) || (touches(x, y) ? colour : undefined));
  }

  /** The shape over its own shadow. The size stays. */
  shadowed(right = 1, down = 1, colour: Colour = translucent('ink', 0.3)): Pixels {
    return new Pixels(this.width, this.height, (x, y) => (this.get(x - right, y - down) ? colour : undefined)).draw(
      this,
    );
  }

  /** RGBA bytes, row by row. */
  bytes(): Uint8Array {
    const view = new DataView(new ArrayBuffer(this.colours.length * 4));
    for (let index = 0; index < this.colours.length; index++) view.setUint32(index * 4, this.colours[index]);
    return new Uint8Array(view.buffer);
  }

  private contains(x: number, y: number): boolean {
    return x >= 0 && y >= 0 && x < this.width && y < this.height;
  }
}
