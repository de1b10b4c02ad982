import { Container, Sprite, Text, Texture } from 'pixi.js';
import { Camera, visibleRect } from '../components/camera.ts';
import type { Particles } from '../components/particles.ts';
import { frameAt, type SpriteRenderer, type TextRenderer } from '../components/sprite.ts';
import { type Bitmap, type Pixels, paintTiles, type TileMapData } from '../components/tile-map.ts';
import type { DataOf } from '../core/component.ts';
import { clamp } from '../core/geometry.ts';
import type { World } from '../core/world.ts';
import { prefersReducedMotion } from './display.ts';
import { SpritePool, setTint, type View } from './mirror.ts';
import { pixelTexture, type Textures, uploadRows } from './textures.ts';

/** Seconds over which a speck fades at the end of its life. */
const FADE = 0.15;
/** Texture pixels per world unit. */
const SHARPEST_TEXT = 8;
/** With any spacing at all, letters are drawn one by one. A pixel font's ligatures are hard to read. */
const NO_LIGATURES = 0.3;

export function spriteView(textures: Textures): View<DataOf<typeof SpriteRenderer>> {
  const object = new Sprite();
  return {
    object,
    update({ frame, anchorX, anchorY, flipX }) {
      object.texture = frame ? textures.get(frame) : Texture.EMPTY;
      object.anchor.set(anchorX, anchorY);
      if (flipX) object.scale.x *= -1;
    },
  };
}

export const createText = () => new Text({ anchor: 0.5, style: { fill: 0xffffff, letterSpacing: NO_LIGATURES } });

export function textView(): View<DataOf<typeof TextRenderer>> {
  const object = createText();
  return {
    object,
    update({ text, font, size, maxWidth }, world) {
      const { zoom, pixelRatio } = world.single(Camera);
      const resolution = clamp(Math.ceil(zoom * pixelRatio), 1, SHARPEST_TEXT);
      object.text = text;
      // Each of these assignments draws the text again, whether or not the value is new.
      if (object.resolution !== resolution) object.resolution = resolution;
      if (object.style.fontFamily !== font) object.style.fontFamily = font;
      if (object.style.fontSize !== size) object.style.fontSize = size;
      const shrink = Math.min(1, maxWidth / object.bounds.width);
      object.scale.set(object.scale.x * shrink, object.scale.y * shrink);
    },
  };
}

export function particlesView(): View<DataOf<typeof Particles>> {
  const object = new Container();
  const pool = new SpritePool(object);
  return {
    object,
    update({ particles }) {
      for (const { x, y, size, color, life } of prefersReducedMotion() ? [] : particles) {
        const sprite = pool.next();
        sprite.texture = Texture.WHITE;
        sprite.position.set(x - size / 2, y - size / 2);
        sprite.scale.set(size);
        sprite.alpha = Math.min(1, life / FADE);
        setTint(sprite, color);
      }
      pool.finish();
    },
  };
}

export function bitmapView(): View<Pick<DataOf<typeof Bitmap>, 'pixels' | 'version'>> & { object: Sprite } {
  const object = new Sprite();
  let shown: { pixels: Pixels; version: number; texture: Texture } | undefined;
  const free = () => shown?.texture.destroy(true);
  return {
    object,
    free,
    update({ pixels, version }) {
      if (shown?.pixels !== pixels) {
        object.texture = pixelTexture(pixels);
        free();
        shown = { pixels, version, texture: object.texture };
      } else if (shown.version !== version) {
        shown.version = version;
        shown.texture.source.update();
      }
    },
  };
}

/** Shows a tile map as one texture, in which only changed cells are painted and sent again. */
function paintedTiles(): View<TileMapData> {
  const bitmap = bitmapView();
  let last: { pixels: Pixels; painted: Int32Array; pictures: unknown; tiles?: unknown; version?: number } | undefined;
  return {
    ...bitmap,
    update(map, world) {
      const { pictures, tiles, version } = map;
      const width = map.width * map.tileWidth;
      const height = map.height * map.tileHeight;
      if (!last || last.pictures !== pictures || last.pixels.width !== width || last.pixels.height !== height) {
        const pixels = { width, height, data: new Uint8Array(width * height * 4) };
        last = { pixels, pictures, painted: new Int32Array(map.width * map.height).fill(-1) };
      }
      bitmap.update({ pixels: last.pixels, version: 0 }, world);
      if (last.tiles === tiles && last.version === version) return;
      Object.assign(last, { tiles, version });
      uploadRows(bitmap.object.texture, paintTiles(map, last.pixels, last.painted));
    },
  };
}

/** The first cell in view along one axis, and the one after the last. A cell of slack allows for shake. */
function cellsInView(start: number, length: number, cellSize: number, count: number): [number, number] {
  const ends = [start / cellSize, (start + length) / cellSize];
  return [clamp(Math.floor(Math.min(...ends)) - 1, 0, count), clamp(Math.ceil(Math.max(...ends)) + 1, 0, count)];
}

export function tileMapView(textures: Textures): View<TileMapData> {
  // As a group of its own, its many sprites are not batched again when it moves or when other things come and go.
  const object = new Container({ isRenderGroup: true });
  const pool = new SpritePool(object);
  let painted: View<TileMapData> | undefined;

  function showSprites(map: TileMapData, world: World): void {
    const { width, height, tileWidth, tileHeight, tiles, looks, tints, ripple } = map;
    const seen = visibleRect(world.single(Camera));
    const [left, right] = cellsInView(seen.x - object.x, seen.width, tileWidth * object.scale.x, width);
    const [top, bottom] = cellsInView(seen.y - object.y, seen.height, tileHeight * object.scale.y, height);
    const moving = map.animated && !prefersReducedMotion();
    const now = world.time.elapsed;
    for (let y = top; y < bottom; y++) {
      for (let x = left; x < right; x++) {
        const look = looks[tiles[y * width + x]];
        if (!look) continue;
        const frame = typeof look === 'string' ? look : frameAt(look, moving ? now + (x + y) * ripple : 0);
        const sprite = pool.next();
        sprite.texture = textures.get(frame);
        // Art that is taller than a cell stands on it, and covers the row behind.
        sprite.position.set(x * tileWidth, (y + 1) * tileHeight - sprite.texture.height);
        setTint(sprite, tints?.[y * width + x] ?? 0xffffff);
      }
    }
  }

  return {
    object,
    free: () => painted?.free?.(),
    update(map, world) {
      if (map.pictures && map.width * map.height > 0) {
        painted ??= paintedTiles();
        if (!painted.object.parent) object.addChild(painted.object);
        painted.update(map, world);
      } else {
        painted?.object.removeFromParent();
        showSprites(map, world);
      }
      pool.finish();
    },
  };
}
