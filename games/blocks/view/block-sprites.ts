import { Particle, ParticleContainer, ParticleShader, Rectangle, Texture } from 'pixi.js';
import { pixelTexture } from '../../../engine/browser.ts';
import { DROP_TICKS, type SiteData } from '../site.ts';
import type { SpriteSheet } from './painter.ts';
import type { Projection } from './projection.ts';

/** How far above its cell a block appears, in cells. */
const DROP_HEIGHT = 1.5;

/** A sprite for each block that can be seen, from back to front. */
export class BlockSprites extends ParticleContainer<Particle> {
  readonly #frames: Texture[];
  readonly #pool: Particle[] = [];

  constructor(readonly sheet: SpriteSheet) {
    // The shared shader would keep hold of the atlas after it is destroyed.
    super({ texture: pixelTexture(sheet.atlas), shader: new ParticleShader(), dynamicProperties: { position: false } });
    const { source } = this.texture;
    const size = 4 * sheet.side;
    this.#frames = sheet.isFull.map((_, tile) => {
      const frame = new Rectangle((tile % sheet.columns) * size, Math.floor(tile / sheet.columns) * size, size, size);
      return new Texture({ source, frame });
    });
  }

  lay({ blocks, laidAt }: SiteData, projection: Projection, layers: number, now: number): void {
    const { seen, steps, firstCell } = projection;
    const { isFull } = this.sheet;
    const hides = (cell: number) => blocks[cell] >= 0 && isFull[blocks[cell]] && now - laidAt[cell] >= DROP_TICKS;
    const shown = this.particleChildren;
    shown.length = 0;
    for (let y = 0; y < layers; y++) {
      for (let z = 0; z < seen.depth; z++) {
        for (let x = 0; x < seen.width; x++) {
          const cell = firstCell + x * steps.x + y * steps.y + z * steps.z;
          if (blocks[cell] < 0) continue;
          const isInside = x + 1 < seen.width && y + 1 < layers && z + 1 < seen.depth;
          if (isInside && hides(cell + steps.y) && hides(cell + steps.x) && hides(cell + steps.z)) continue;
          const texture = this.#frames[blocks[cell]];
          this.#pool[shown.length] ??= new Particle({ texture, anchorX: 0.5, anchorY: 0.5 });
          const sprite = this.#pool[shown.length];
          const fallen = Math.min(1, (now - laidAt[cell]) / DROP_TICKS);
          const point = projection.pointAt(x, y + DROP_HEIGHT * (1 - fallen * fallen), z);
          sprite.texture = texture;
          sprite.x = point.x;
          sprite.y = Math.round(point.y);
          sprite.alpha = Math.min(1, 0.3 + 2 * fallen);
          shown.push(sprite);
        }
      }
    }
    this.update();
  }

  override destroy(): void {
    const { texture } = this;
    super.destroy();
    for (const frame of this.#frames) frame.destroy();
    texture?.destroy(true);
  }
}
