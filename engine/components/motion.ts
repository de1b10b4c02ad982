import { component, type Entity, NONE } from '../core/component.ts';
import type { Point } from '../core/geometry.ts';
import { Transform, type World } from '../core/world.ts';

/** Moves a Transform by its velocity, in units per second. Gravity pulls towards +y. */
export const Rigidbody = component('Rigidbody', () => ({ velocityX: 0, velocityY: 0, gravity: 0 }));

export interface Pose extends Point {
  rotation: number;
  scaleX: number;
  scaleY: number;
}

/**
 * Where an entity is in the world, through all its parents. `rewind` steps moving bodies back by that many
 * seconds, which is how frames between two ticks are drawn smoothly.
 */
export function worldPose(world: World, entity: Entity, rewind = 0, pose = {} as Pose): Pose {
  pose.x = pose.y = pose.rotation = 0;
  pose.scaleX = pose.scaleY = 1;
  for (let at = entity; at !== NONE; ) {
    const transform = world.find(at, Transform);
    if (!transform) break;
    const { rotation, scaleX, scaleY } = transform;
    const body = rewind > 0 ? world.find(at, Rigidbody) : undefined;
    const x = pose.x * scaleX;
    const y = pose.y * scaleY;
    const cos = rotation === 0 ? 1 : Math.cos(rotation);
    const sin = rotation === 0 ? 0 : Math.sin(rotation);
    pose.x = transform.x + x * cos - y * sin - (body ? body.velocityX * rewind : 0);
    pose.y = transform.y + x * sin + y * cos - (body ? body.velocityY * rewind : 0);
    pose.rotation = rotation + pose.rotation * Math.sign(scaleX * scaleY);
    pose.scaleX *= scaleX;
    pose.scaleY *= scaleY;
    at = transform.parent;
  }
  return pose;
}

/** A `fixedUpdate` system. */
export function moveBodies(world: World): void {
  const { delta } = world.time;
  for (const entity of world.query(Transform, Rigidbody)) {
    const transform = world.get(entity, Transform);
    const body = world.get(entity, Rigidbody);
    body.velocityY += body.gravity * delta;
    transform.x += body.velocityX * delta;
    transform.y += body.velocityY * delta;
  }
}
