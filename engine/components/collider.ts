import { component, type Entity } from '../core/component.ts';
import { gameEvent } from '../core/events.ts';
import { overlaps, type Rect } from '../core/geometry.ts';
import { Transform, type World } from '../core/world.ts';
import { worldPose } from './motion.ts';

/**
 * An upright box whose corner is at `x`, `y` from the entity. It raises trigger events for each box whose
 * `layer` shares a bit with its `mask`, so give a mask to the few that care, such as the player.
 */
export const BoxCollider = component('BoxCollider', () => ({
  x: 0,
  y: 0,
  width: 1,
  height: 1,
  layer: 1,
  mask: 0,
  /** What it overlaps now, by collider: an entity's number may pass to another entity. */
  touching: new Map<object, Entity>(),
}));

export interface Trigger {
  entity: Entity;
  other: Entity;
}

export const TriggerEnter = gameEvent<Trigger>('TriggerEnter');
/** Not raised for an `other` that was destroyed. */
export const TriggerExit = gameEvent<Trigger>('TriggerExit');

export function colliderBounds(world: World, entity: Entity): Rect {
  const { x, y, width, height } = world.get(entity, BoxCollider);
  const pose = worldPose(world, entity);
  return {
    x: pose.x + Math.min(x * pose.scaleX, (x + width) * pose.scaleX),
    y: pose.y + Math.min(y * pose.scaleY, (y + height) * pose.scaleY),
    width: width * Math.abs(pose.scaleX),
    height: height * Math.abs(pose.scaleY),
  };
}

/** A `fixedUpdate` system, to follow whatever moves things. */
export function detectTriggers(world: World): void {
  const boxes = world.query(Transform, BoxCollider).map((entity) => ({
    entity,
    collider: world.get(entity, BoxCollider),
    bounds: colliderBounds(world, entity),
  }));
  for (const { entity, collider, bounds } of boxes) {
    const before = collider.touching;
    if (collider.mask === 0 && before.size === 0) continue;
    const hits = boxes.filter(
      (box) => box.entity !== entity && collider.mask & box.collider.layer && overlaps(bounds, box.bounds),
    );
    collider.touching = new Map(hits.map((hit) => [hit.collider, hit.entity]));
    for (const [box, other] of before) {
      const parted = !collider.touching.has(box) && world.find(other, BoxCollider) === box;
      if (parted && world.exists(other)) world.emit(TriggerExit, { entity, other });
    }
    for (const [box, other] of collider.touching) {
      if (!before.has(box) && world.exists(entity) && world.exists(other)) world.emit(TriggerEnter, { entity, other });
    }
  }
}
