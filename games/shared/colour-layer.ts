import type { Layout } from './layout.ts';
import { PictureSprite } from './picture-sprite.ts';
import { pictureOver, pixelFrom } from './pixels.ts';

/** One flat colour per spot of an output, for heat maps and highlights. Get one from `WaveView.addLayer`. */
export class ColourLayer {
  readonly sprite: PictureSprite;
  private readonly pixels: Uint32Array;
  /** Hexagons take two texels each, so that odd rows can lie half a cell to the right. */
  private readonly span: number;
  private readonly width: number;
  private isStale = false;

  constructor(private readonly layout: Layout) {
    const { columns, rows, spotWidth, spotHeight, rowStep, indent } = layout;
    this.span = indent > 0 ? 2 : 1;
    this.width = (columns + 1) * this.span - 1;
    this.pixels = new Uint32Array(this.width * rows);
    this.sprite = new PictureSprite(pictureOver(this.pixels, this.width));
    this.sprite.scale.set(spotWidth / this.span, rowStep);
    this.sprite.y = (spotHeight - rowStep) / 2;
  }

  /** `colour` is 0xRRGGBB. */
  setCell(cell: number, colour: number, opacity = 1): void {
    for (const spot of this.layout.spotsOf(cell)) this.setSpot(spot, colour, opacity);
  }

  setSpot(spot: number, colour: number, opacity = 1): void {
    const { span, layout } = this;
    const row = Math.floor(spot / layout.columns);
    const at = row * this.width + (spot % layout.columns) * span + (row % span);
    this.pixels[at] = this.pixels[at + span - 1] = pixelFrom(colour, opacity);
    this.isStale = true;
  }

  clear(): void {
    this.pixels.fill(0);
    this.isStale = true;
  }

  /** Uploads what was set. The view does it as it draws. */
  flush(): void {
    if (this.isStale) this.sprite.refresh();
    this.isStale = false;
  }
}
