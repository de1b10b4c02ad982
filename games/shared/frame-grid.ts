import { type DestroyOptions, Mesh, MeshGeometry, Texture, type TextureSource } from 'pixi.js';

/** A square's corners, clockwise from the top left, and its two triangles. */
const CORNERS = [0, 0, 1, 0, 1, 1, 0, 1];
const TRIANGLES = [0, 1, 2, 0, 2, 3];

function squares(columns: number, rows: number, side: number): MeshGeometry {
  const positions = new Float32Array(8 * columns * rows);
  const indices = new Uint32Array(6 * columns * rows);
  for (let square = 0; square < columns * rows; square++) {
    for (let at = 0; at < 8; at += 2) {
      positions[8 * square + at] = ((square % columns) + CORNERS[at]) * side;
      positions[8 * square + at + 1] = (Math.floor(square / columns) + CORNERS[at + 1]) * side;
    }
    for (let at = 0; at < 6; at++) indices[6 * square + at] = 4 * square + TRIANGLES[at];
  }
  // Batched, it needs no shader of its own.
  return Object.assign(new MeshGeometry({ positions, indices }), { batchMode: 'batch' as const });
}

/** A grid of squares that each show a frame of one sheet. As one mesh, it costs far less than a sprite for each. */
export class FrameGrid extends Mesh {
  private readonly shown: (Texture | undefined)[];
  private isStale = false;

  constructor(source: TextureSource, columns: number, rows: number, side: number) {
    super({ geometry: squares(columns, rows, side), texture: new Texture({ source }) });
    this.shown = new Array(columns * rows).fill(undefined);
  }

  show(square: number, frame: Texture): void {
    if (this.shown[square] === frame) return;
    this.shown[square] = frame;
    const { uvs } = this.geometry;
    const { x0, y0, x2, y2 } = frame.uvs;
    const at = 8 * square;
    uvs[at] = uvs[at + 6] = x0;
    uvs[at + 1] = uvs[at + 3] = y0;
    uvs[at + 2] = uvs[at + 4] = x2;
    uvs[at + 5] = uvs[at + 7] = y2;
    this.isStale = true;
  }

  /** Call it after `show`, before drawing. */
  flush(): void {
    if (this.isStale) this.geometry.getBuffer('aUV').update();
    this.isStale = false;
  }

  override destroy(options?: DestroyOptions): void {
    const { geometry, texture } = this;
    super.destroy(options);
    geometry?.destroy(true);
    texture?.destroy();
  }
}
