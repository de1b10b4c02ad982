import { palette } from '../../../assets/palette.ts';
import {
  Camera,
  type DataOf,
  type Point,
  type Rect,
  SpriteRenderer,
  Transform,
  visibleRect,
  type World,
} from '../../../engine/index.ts';
import { CELL } from '../play/layout.ts';

const GLYPH_WIDTH = 5;
const LARGEST_FIGURE = 999;

interface Style {
  tint?: number;
  alpha?: number;
  flipX?: boolean;
  /** Quarter turns, clockwise. */
  turns?: number;
  scale?: number;
}

/** Lays out the pieces afresh each frame, on sprite entities that it reuses. What is out of view gets none. */
export class Brush {
  private readonly pieces: { transform: DataOf<typeof Transform>; sprite: DataOf<typeof SpriteRenderer> }[] = [];
  private used = 0;
  private seen: Rect = { x: 0, y: 0, width: 0, height: 0 };

  constructor(
    private readonly world: World,
    private readonly frames: Readonly<Record<string, { w: number; h: number }>>,
  ) {}

  begin(): void {
    this.used = 0;
    this.seen = visibleRect(this.world.single(Camera));
  }

  end(): void {
    for (let index = this.used; index < this.pieces.length; index++) this.pieces[index].sprite.visible = false;
  }

  /** Centres a frame on a point, as nearly as whole pixels allow. */
  put(frame: string, { x, y }: Point, layer: number, style: Style = {}): void {
    const { seen } = this;
    if (x < seen.x - CELL || y < seen.y - CELL || x > seen.x + seen.width + CELL || y > seen.y + seen.height + CELL)
      return;
    const { transform, sprite } = this.pieces[this.used++] ?? this.addPiece();
    const { w, h } = this.frames[frame];
    transform.x = Math.round(x);
    transform.y = Math.round(y);
    transform.rotation = ((style.turns ?? 0) * Math.PI) / 2;
    transform.scaleX = transform.scaleY = style.scale ?? 1;
    sprite.frame = `strategy/${frame}`;
    sprite.anchorX = (w >> 1) / w;
    sprite.anchorY = (h >> 1) / h;
    sprite.layer = layer;
    sprite.visible = true;
    sprite.tint = style.tint ?? 0xffffff;
    sprite.alpha = style.alpha ?? 1;
    sprite.flipX = style.flipX ?? false;
  }

  /** A number on a plate. A side's plate is dark, and the others are light. */
  figure(value: number, plate: string, at: Point, layer: number, { sign = '', isDark = false, alpha = 1 } = {}): void {
    const glyphs = [...`${sign}${Math.min(value, LARGEST_FIGURE)}`];
    const frame = `plate-${plate}-${glyphs.length - 1}`;
    const left = Math.round(at.x) - (this.frames[frame].w >> 1) + 4;
    this.put(frame, at, layer, { alpha });
    glyphs.forEach((glyph, index) => {
      const tint = isDark ? palette.cream : palette.ink;
      this.put(`glyph-${glyph}`, { x: left + index * GLYPH_WIDTH, y: at.y }, layer + 0.5, { tint, alpha });
    });
  }

  private addPiece() {
    const entity = this.world.spawn('Piece', Transform(), SpriteRenderer());
    const piece = { transform: this.world.get(entity, Transform), sprite: this.world.get(entity, SpriteRenderer) };
    this.pieces.push(piece);
    return piece;
  }
}

export const shifted = ({ x, y }: Point, right: number, down: number): Point => ({ x: x + right, y: y + down });
