import type { Picture } from 'collapse-arcade';
import { type DestroyOptions, Sprite } from 'pixi.js';
import { pixelTexture } from '../../engine/browser.ts';

/** Shows a picture from memory, and frees its texture along with itself. */
export class PictureSprite extends Sprite {
  constructor(picture: Picture) {
    super(pixelTexture(picture));
  }

  /** Call it after writing to the picture. */
  refresh(): void {
    this.texture.source.update();
  }

  override destroy(options?: DestroyOptions): void {
    const { texture } = this;
    super.destroy(options);
    texture?.destroy(true);
  }
}
