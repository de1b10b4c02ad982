import { BufferImageSource, ImageSource, Rectangle, Texture, type TextureSource } from 'pixi.js';
import type { Pixels } from '../components/tile-map.ts';
import type { ChangedRows } from '../core/changed-rows.ts';
import type { Scope } from '../core/scope.ts';
import type { Display } from './display.ts';

/** A picture's address, and the named rectangles in it. */
export interface Sheet {
  readonly image: string;
  readonly frames: Readonly<Record<string, { x: number; y: number; w: number; h: number }>>;
}

/** The texture reads the same memory: after writing to it, call `texture.source.update()`. */
export function pixelTexture({ width, height, data }: Pixels): Texture {
  const resource = new Uint8Array(data.buffer, data.byteOffset, data.byteLength);
  const source = new BufferImageSource({ resource, width, height, format: 'rgba8unorm', scaleMode: 'nearest' });
  return new Texture({ source });
}

/** Sends the changed rows of a `pixelTexture` again. */
export function uploadRows({ source }: Texture, rows: ChangedRows): void {
  for (const [top, bottom] of rows.take())
    (source as BufferImageSource).update(top * source.width, bottom * source.width);
}

async function loadImage(address: string): Promise<HTMLImageElement> {
  const image = new Image();
  await new Promise((resolve, reject) => {
    image.onload = resolve;
    image.onerror = () => reject(new Error(`The picture ${address} could not be loaded.`));
    image.src = address;
  });
  // PixiJS's pools keep a few images after their scene has gone.
  image.onload = image.onerror = null;
  return image;
}

/** One scene's textures by name. All are freed when it is left. */
export class Textures {
  private readonly named = new Map<string, Texture>();
  private readonly sources = new Map<string, TextureSource>();

  constructor(private readonly scope: Scope) {
    scope.onLeave(() => {
      for (const name of [...this.sources.keys()]) this.remove(name);
    });
  }

  /** `load({ dino })` names that sheet's frames `dino/run-0` and so on. */
  async load(sheets: Record<string, Sheet>): Promise<void> {
    await Promise.all(
      Object.entries(sheets).map(async ([name, { image, frames }]) => {
        const resource = await loadImage(image);
        this.scope.signal.throwIfAborted();
        this.keep(name, new ImageSource({ resource, scaleMode: 'nearest' }), frames);
      }),
    );
  }

  /** Names pixels made at run time, and any `frames` in them as `name/frame`. Replaces what had that name. */
  add(name: string, pixels: Pixels | HTMLCanvasElement, frames: Sheet['frames'] = {}): Texture {
    const source =
      'data' in pixels ? pixelTexture(pixels).source : new ImageSource({ resource: pixels, scaleMode: 'nearest' });
    this.keep(name, source, frames);
    return this.get(name);
  }

  /** Sends every sheet to the graphics card now. Otherwise each goes in the frame that first draws it. */
  upload({ renderer }: Display): void {
    for (const source of this.sources.values()) renderer.texture.initSource(source);
  }

  has(name: string): boolean {
    return this.named.has(name);
  }

  get(name: string): Texture {
    const texture = this.named.get(name);
    if (!texture) throw new Error(`No frame is named "${name}". Load its sheet first.`);
    return texture;
  }

  /** Frees a sheet and its frames. Nothing may draw with them afterwards. */
  remove(name: string): void {
    const source = this.sources.get(name);
    if (!source) return;
    for (const [frame, texture] of this.named) {
      if (texture.source !== source) continue;
      texture.destroy();
      this.named.delete(frame);
    }
    source.destroy();
    this.sources.delete(name);
  }

  private keep(name: string, source: TextureSource, frames: Sheet['frames']): void {
    this.remove(name);
    this.sources.set(name, source);
    this.named.set(name, new Texture({ source }));
    for (const [frame, { x, y, w, h }] of Object.entries(frames)) {
      this.named.set(`${name}/${frame}`, new Texture({ source, frame: new Rectangle(x, y, w, h) }));
    }
  }
}
