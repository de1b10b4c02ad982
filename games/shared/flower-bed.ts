import { Container, type Texture } from 'pixi.js';
import { palette } from '../../assets/palette.ts';
import type { Stage } from '../../engine/browser.ts';
import { mixColors, type Point } from '../../engine/index.ts';
import { FrameGrid } from './frame-grid.ts';
import { PictureSprite } from './picture-sprite.ts';
import { pictureOver, pixelFrom } from './pixels.ts';
import { GRASS, PLANT_SIZE, PLANTS } from './plants.ts';

const SPROUT_FPS = 11;
const SWAY_FPS = 3.5;
/** By how many frames each column and each row lags, so that gusts cross the bed at a slant. */
const GUST = { x: 0.27, y: 0.13 };
const EVERY_PLANT = 2 ** PLANTS.length - 1;
/** One patch of grass in this many has a stone, and another a mushroom. */
const ORNAMENT_RARITY = 110;
const OPEN = -1;

/** The same for one place every time, and with no pattern from one place to the next. */
function scatter(x: number, y: number): number {
  const bits = Math.imul(x, 0x2c1b3c6d) ^ Math.imul(y, 0x297a2d39) ^ 0x5bd1e995;
  const mixed = Math.imul(bits ^ (bits >>> 15), 0x85ebca6b);
  return (mixed ^ (mixed >>> 13)) >>> 8;
}

function framesIn(textures: Stage['textures']) {
  const get = (name: string) => textures.get(`meadow/${name}`);
  const list = <Item>(count: number, item: (index: number) => Item) =>
    Array.from({ length: count }, (_, at) => item(at));
  return {
    sprouts: PLANTS.map(({ frame }) => list(3, (at) => get(`${frame}-sprout-${at}`))),
    /** By plant, variant and frame. */
    grown: PLANTS.map(({ frame }, plant) =>
      plant === GRASS
        ? list(6, (variant) => [get(`grass-${variant}`)])
        : list(4, (variant) => list(4, (at) => get(`${frame}-${variant}-${at}`))),
    ),
    ornaments: [[get('stone')], [get('mushroom')]],
    seeds: list(EVERY_PLANT, (plants) => get(`seeds-${plants}`)),
    earth: list(4, (variant) => get(`earth-${variant}`)),
  };
}

/** A rectangle of plants that sprout and sway, and of soil in which the seeds of what may yet grow lie. */
export class FlowerBed extends Container {
  private readonly frames: ReturnType<typeof framesIn>;
  private readonly groundPixels: Uint32Array;
  private readonly ground: PictureSprite;
  private readonly grid: FrameGrid;
  private readonly plants: Int8Array;
  private readonly plantedAt: Float64Array;
  /** Per spot, the frames of its grown plant. */
  private readonly clips: Texture[][];
  private isGroundStale = false;

  /** `corner` is where it lies in a larger meadow, in plants. */
  constructor(
    textures: Stage['textures'],
    private readonly columns: number,
    rows: number,
    private readonly corner: Point = { x: 0, y: 0 },
  ) {
    super({ isRenderGroup: true });
    this.frames = framesIn(textures);
    this.groundPixels = new Uint32Array(columns * rows);
    this.plants = new Int8Array(columns * rows).fill(OPEN);
    this.clips = new Array(columns * rows).fill([]);
    this.plantedAt = new Float64Array(columns * rows);
    this.ground = this.addChild(new PictureSprite(pictureOver(this.groundPixels, columns)));
    this.ground.scale.set(PLANT_SIZE);
    this.grid = this.addChild(new FrameGrid(this.frames.earth[0].source, columns, rows, PLANT_SIZE));
    for (let spot = 0; spot < columns * rows; spot++) this.grid.show(spot, this.frames.earth[0]);
  }

  /** It sprouts from the time `at`, in seconds. By default it is full grown. */
  plant(spot: number, plant: number, at = -Infinity): void {
    if (this.plants[spot] === plant) return;
    const luck = this.luckAt(spot);
    const variants = this.frames.grown[plant];
    const ornament = plant === GRASS && this.frames.ornaments[(luck >> 6) % ORNAMENT_RARITY];
    this.clips[spot] = ornament || variants[luck % variants.length];
    this.plants[spot] = plant;
    this.plantedAt[spot] = at;
    this.setGround(spot, palette.grass);
  }

  /** Leaves a spot open. `possible` has a bit for each plant that may grow there, and `blend` is their mean colour. */
  sow(spot: number, possible: number, blend: number): void {
    const isFree = possible === EVERY_PLANT;
    this.plants[spot] = OPEN;
    this.grid.show(spot, isFree ? this.frames.earth[this.luckAt(spot) % 4] : this.frames.seeds[possible]);
    this.setGround(spot, mixColors(palette.bark, blend, isFree ? 0.06 : 0.3));
  }

  /** Brings the plants up to a time in seconds. Without one, all plants stand still and full grown. */
  draw(seconds?: number): void {
    const { plants, plantedAt, clips, columns, corner } = this;
    for (let spot = 0; spot < plants.length; spot++) {
      if (plants[spot] === OPEN) continue;
      let texture = clips[spot][0];
      if (seconds !== undefined) {
        const growth = (seconds - plantedAt[spot]) * SPROUT_FPS;
        const lag = (corner.x + (spot % columns)) * GUST.x + (corner.y + Math.floor(spot / columns)) * GUST.y;
        if (growth < 3) texture = this.frames.sprouts[plants[spot]][Math.max(0, Math.floor(growth))];
        else texture = clips[spot][Math.floor(seconds * SWAY_FPS - lag) & (clips[spot].length - 1)];
      }
      this.grid.show(spot, texture);
    }
    this.grid.flush();
    if (this.isGroundStale) this.ground.refresh();
    this.isGroundStale = false;
  }

  private luckAt(spot: number): number {
    return scatter(this.corner.x + (spot % this.columns), this.corner.y + Math.floor(spot / this.columns));
  }

  private setGround(spot: number, colour: number): void {
    this.groundPixels[spot] = pixelFrom(colour);
    this.isGroundStale = true;
  }
}
