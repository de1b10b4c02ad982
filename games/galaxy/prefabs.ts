import {
  Animator,
  type Clip,
  clip,
  type Entity,
  type Point,
  Rigidbody,
  SpriteRenderer,
  Transform,
  type World,
} from '../../engine/index.ts';
import type { Body, Hole, Relic, Star } from './bodies.ts';
import { InGalaxy, Scattered, Ship, type Side } from './state.ts';

export const LAYERS = { grid: 0, rings: 1, hole: 2, star: 3, planet: 4, marks: 5, relic: 6, ship: 7, points: 8 };

export function clipOf(body: Body): Clip {
  if (body.kind === 'planet') return { frames: [`galaxy/planet-${body.type}`], fps: 1 };
  return body.kind === 'hole' ? clip('galaxy/hole', 6, 10) : clip(`galaxy/${body.type}`, 4, 4);
}

export function spawnBody(world: World, body: Star | Hole | Relic): Entity {
  const animation = clipOf(body);
  const entity = world.spawn(
    body.name,
    Scattered(),
    Transform({ x: Math.round(body.x), y: Math.round(body.y) }),
    SpriteRenderer({ frame: animation.frames[0], layer: LAYERS[body.kind] }),
    Animator({ clip: animation, time: (body.x + body.y) / 7 }),
  );
  if (body.kind === 'hole') {
    world.spawn(
      'Gravity well',
      Transform({ parent: entity }),
      SpriteRenderer({ frame: 'galaxy/well', layer: LAYERS.rings }),
    );
  }
  return entity;
}

export function spawnShip(world: World, side: Side, at: Point, speed: number): Entity {
  return world.spawn(
    side === 'you' ? 'Your ship' : 'Rival ship',
    InGalaxy(),
    Ship({ side, speed }),
    Transform({ ...at, rotation: side === 'you' ? Math.PI : 0 }),
    Rigidbody(),
    SpriteRenderer({ frame: `galaxy/${side}`, layer: LAYERS.ship }),
  );
}
