import type { Picture } from 'collapse-arcade';
import { BufferImageSource, type DestroyOptions, Sprite, Texture } from 'pixi.js';

/** Shows a picture from memory, and frees its texture along with itself. */
export class PictureSprite extends Sprite {
  constructor({ width, height, data: resource }: Picture) {
    const source = new BufferImageSource({ resource, width, height, format: 'rgba8unorm', scaleMode: 'nearest' });
    super(new Texture({ source }));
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
