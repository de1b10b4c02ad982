import { component, type DataOf } from '../core/component.ts';
import type { World } from '../core/world.ts';

/** What every drawn component has. Higher layers cover lower ones; a tint multiplies the art's colours. */
export const appearance = () => ({ layer: 0, visible: true, alpha: 1, tint: 0xffffff });

export type Appearance = ReturnType<typeof appearance>;

/** Draws a named frame, such as `dino/run-0`. The anchor is the point of it that sits on the Transform. */
export const SpriteRenderer = component('SpriteRenderer', () => ({
  frame: '',
  anchorX: 0.5,
  anchorY: 0.5,
  flipX: false,
  ...appearance(),
}));

/** A line of text in the world, centred on the Transform and sharp at any zoom. It shrinks to fit `maxWidth`. */
export const TextRenderer = component('TextRenderer', () => ({
  text: '',
  font: 'sans-serif',
  size: 12,
  maxWidth: Infinity,
  ...appearance(),
}));

export interface Clip {
  readonly frames: readonly string[];
  readonly fps: number;
  /** Stay on the last frame instead of looping. */
  readonly once?: boolean;
}

/** The frames `name-0` to `name-(count - 1)`. */
export function clip(name: string, count: number, fps: number, once = false): Clip {
  return { frames: Array.from({ length: count }, (_, index) => `${name}-${index}`), fps, once };
}

export function frameAt({ frames, fps, once }: Clip, seconds: number): string {
  const index = Math.max(0, Math.floor(seconds * fps));
  return frames[once ? Math.min(index, frames.length - 1) : index % frames.length];
}

/** Plays a clip on the entity's SpriteRenderer. */
export const Animator = component('Animator', () => ({ clip: undefined as Clip | undefined, time: 0, speed: 1 }));

/** Starts a clip from its first frame, unless it is already playing. */
export function playClip(animator: DataOf<typeof Animator>, next: Clip): void {
  if (animator.clip === next) return;
  animator.clip = next;
  animator.time = 0;
}

/** An `update` system. */
export function animateSprites(world: World): void {
  for (const entity of world.query(Animator, SpriteRenderer)) {
    const animator = world.get(entity, Animator);
    if (!animator.clip) continue;
    animator.time += world.time.delta * animator.speed;
    world.get(entity, SpriteRenderer).frame = frameAt(animator.clip, animator.time);
  }
}
