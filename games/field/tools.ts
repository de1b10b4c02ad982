import { signal } from '@preact/signals';
import { action, Camera, lerp, type Point, screenToWorld, type World } from '../../engine/index.ts';
import { ERASE } from './edits.ts';
import { PlayOrPause } from './growth.ts';
import { paintsOf } from './paints.ts';
import type { Studio } from './studio.ts';

export type Tool = 'look' | 'pin' | 'erase';

const Press = action('Pin or erase', { gestures: ['press'] });
const Tap = action('Look at a cell', { gestures: ['tap'] });
const UseInMiddle = action('Use the tool in the middle', { keys: ['Enter'], buttons: ['a'] });
const Undo = action('Undo', { keys: ['Mod+KeyZ'] });
const Redo = action('Redo', { keys: ['Mod+Shift+KeyZ', 'Mod+KeyY'] });
const Reseed = action('Grow another', { keys: ['KeyR'] });
export const toolActions = [Press, Tap, UseInMiddle, Undo, Redo, Reseed];

/** The brush, and the cell that is being looked at. */
export class Tools {
  readonly tool = signal<Tool>('look');
  readonly paint = signal(0);
  /** How many spots the brush covers on each side of the pointer. */
  readonly reach = { pin: signal(0), erase: signal(2) };
  /** The spot being looked at, or -1. */
  readonly selected = signal(-1);
  /** The spots under the stroke being made. */
  stroke: Set<number> | undefined;
  /** The spot under the pointer, or -1. */
  hovered = -1;
  /** World units per pixel of the output. */
  unit = 1;
  private last: Point = { x: 0, y: 0 };
  private hasDragged = false;

  constructor(private readonly studio: Studio) {}

  get brushReach(): number {
    return this.tool.value === 'look' ? 0 : this.reach[this.tool.value].value;
  }

  /** A `lateUpdate` system. */
  readonly useTools = (world: World): void => {
    const { input } = world;
    const { studio } = this;
    const camera = world.single(Camera);
    const paints = this.tool.value !== 'look' && studio.cells !== undefined;
    const at = screenToWorld(camera, input.pointer);
    camera.dragPans = !paints;
    this.hovered = input.pointer.over ? this.spotAt(at) : -1;
    if (!paints) this.stroke = undefined;
    if (input.pressed(PlayOrPause)) this.selected.value = -1;
    if (input.pressed(Undo)) studio.choices.undo();
    if (input.pressed(Redo)) studio.choices.redo();
    if (input.pressed(Reseed)) studio.choices.reseed();
    if (input.pressed(UseInMiddle)) this.useAt(this.spotAt(camera));
    if (paints) this.followStroke(world, at, camera.zoom);
    else if (input.pressed(Tap)) this.useAt(this.spotAt(at));
    studio.growth.held = this.selected.value >= 0 || this.stroke !== undefined || studio.isEditing;
  };

  /** Lets go of what belonged to an earlier output. */
  putDown(): void {
    const { cells } = this.studio;
    this.selected.value = this.hovered = -1;
    if (cells && this.paint.value >= paintsOf(cells.model).names.length) this.paint.value = 0;
  }

  /** Pins or erases these spots, as a stroke over them would. */
  mark(spots: Iterable<number>, paint: number): void {
    const layout = this.studio.cells?.layout;
    if (layout) this.studio.edit(Array.from(spots, (spot) => ({ ...layout.placeOf(spot), paint })));
  }

  private get brushPaint(): number {
    return this.tool.value === 'erase' ? ERASE : this.paint.value;
  }

  private spotAt({ x, y }: Point): number {
    return this.studio.cells?.layout.spotAt({ x: x / this.unit, y: y / this.unit }) ?? -1;
  }

  private brushAt(spot: number): number[] {
    return spot < 0 ? [] : (this.studio.cells?.layout.around(spot, this.brushReach) ?? []);
  }

  private useAt(spot: number): void {
    if (this.tool.value === 'look') this.selected.value = spot === this.selected.value ? -1 : spot;
    else this.mark(this.brushAt(spot), this.brushPaint);
  }

  private followStroke({ input }: World, at: Point, zoom: number): void {
    const { dragX, dragY } = input.pointer;
    if (input.pressed(Press)) {
      this.stroke = new Set();
      this.hasDragged = false;
      this.last = { x: at.x - dragX / zoom, y: at.y - dragY / zoom };
    }
    const { stroke, last } = this;
    if (!stroke) return;
    const stops = Math.max(1, Math.ceil(Math.hypot(at.x - last.x, at.y - last.y) / this.unit));
    const crossed = Array.from({ length: stops + 1 }, (_, stop) =>
      this.spotAt({ x: lerp(last.x, at.x, stop / stops), y: lerp(last.y, at.y, stop / stops) }),
    );
    for (const spot of new Set(crossed)) for (const covered of this.brushAt(spot)) stroke.add(covered);
    this.last = at;
    this.hasDragged ||= dragX !== 0 || dragY !== 0;
    if (input.held(Press)) return;
    this.stroke = undefined;
    // A press that ends as neither a tap nor a drag was the first finger of a pinch.
    if (this.hasDragged || input.pressed(Tap)) this.mark(stroke, this.brushPaint);
  }
}
