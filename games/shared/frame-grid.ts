import {
  compileHighShaderGlProgram,
  type DestroyOptions,
  localUniformBitGl,
  Matrix,
  Mesh,
  MeshGeometry,
  roundPixelsBitGl,
  Shader,
  type Texture,
  type TextureSource,
  textureBitGl,
} from 'pixi.js';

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
  return new MeshGeometry({ positions, indices });
}

/** The same as the shader that meshes share, which would keep hold of the sheet after it is destroyed. */
function shaderFor(source: TextureSource): Shader {
  const glProgram = compileHighShaderGlProgram({
    name: 'mesh',
    bits: [localUniformBitGl, textureBitGl, roundPixelsBitGl],
  });
  const textureUniforms = { uTextureMatrix: { type: 'mat3x3<f32>', value: new Matrix() } };
  return new Shader({ glProgram, resources: { uTexture: source, textureUniforms } });
}

/** A grid of squares that each show a frame of one sheet. As one mesh, it costs far less than a sprite for each. */
export class FrameGrid extends Mesh<MeshGeometry, Shader> {
  private readonly shown: (Texture | undefined)[];
  private isStale = false;

  constructor(source: TextureSource, columns: number, rows: number, side: number) {
    super({ geometry: squares(columns, rows, side), shader: shaderFor(source) });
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
    const { geometry, shader } = this;
    super.destroy(options);
    geometry?.destroy(true);
    shader?.destroy();
  }
}
