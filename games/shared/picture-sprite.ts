import type { Picture } from 'collapse-arcade';
import { type DestroyOptions, Sprite } from 'pixi.js';
import { pixelTexture, uploadRows } from '../../engine/browser.ts';
import type { ChangedRows } from '../../engine/index.ts';

/** Shows a picture from memory, and frees its texture along with itself. */
export class PictureSprite extends Sprite {
  constructor(picture: Picture) {
    super(pixelTexture(picture));
  }

  /** Call it after writing to the picture. For a large one, say where. */
  refresh(rows?: ChangedRows): void {
    if (rows) uploadRows(this.texture, rows);
    else this.texture.source.update();
  }

  override destroy(options?: DestroyOptions): void {
    const { texture } = this;
    super.destroy(options);
    texture?.destroy(true);
  }
}
