import {
  Animator,
  BoxCollider,
  clip,
  component,
  type Entity,
  playClip,
  Rigidbody,
  SpriteRenderer,
  Transform,
  type World,
} from '../../engine/index.ts';
import { Duck, Ducked, Jump, Jumped, Landed, Layer, Progress, START_SPEED } from './state.ts';

const GRAVITY = 1080;
const JUMP_SPEED = 335;
/** Letting go caps the rise at this speed, but not below this height, so that a tap still clears a spike. */
const RELEASED_SPEED = 140;
const LEAST_JUMP_HEIGHT = 24;
const DROP_GRAVITY = 4 * GRAVITY;
/** A jump pressed this many ticks before landing still counts. */
const JUMP_BUFFER = 8;

/** Both are a little smaller than the art. */
const STANDING = { x: -6, y: -25, width: 15, height: 23 };
const DUCKING = { x: -6, y: -13, width: 21, height: 11 };

const CLIPS = {
  run: clip('dino/run', 6, 14),
  duck: clip('dino/duck', 6, 14),
  rise: clip('dino/rise', 1, 1),
  fall: clip('dino/fall', 1, 1),
  crash: clip('dino/crash', 1, 1),
};

export const Dinosaur = component('Dinosaur', () => ({ grounded: true, ducking: false, jumpWanted: 0 }));

export function spawnDinosaur(world: World): Entity {
  return world.spawn(
    'Dinosaur',
    Dinosaur(),
    Transform(),
    Rigidbody(),
    BoxCollider({ ...STANDING, layer: 0, mask: 1 }),
    SpriteRenderer({ frame: CLIPS.run.frames[0], anchorY: 1, layer: Layer.dinosaur }),
    Animator({ clip: CLIPS.run }),
  );
}

export function steerDinosaur(world: World): void {
  const { input } = world;
  if (world.single(Progress).state !== 'running') return;
  const [entity] = world.query(Dinosaur);
  const dinosaur = world.get(entity, Dinosaur);
  const body = world.get(entity, Rigidbody);
  const down = input.held(Duck);

  dinosaur.jumpWanted = input.pressed(Jump) ? JUMP_BUFFER : Math.max(0, dinosaur.jumpWanted - 1);
  if (dinosaur.grounded && dinosaur.jumpWanted > 0 && !down) {
    dinosaur.grounded = false;
    dinosaur.jumpWanted = 0;
    body.velocityY = -JUMP_SPEED;
    world.emit(Jumped);
  }
  const highEnough = -world.get(entity, Transform).y >= LEAST_JUMP_HEIGHT;
  if (down) body.velocityY = Math.max(body.velocityY, 0);
  else if (highEnough && !input.held(Jump)) body.velocityY = Math.max(body.velocityY, -RELEASED_SPEED);
  body.gravity = down ? DROP_GRAVITY : GRAVITY;

  const ducking = down && dinosaur.grounded;
  if (ducking && !dinosaur.ducking) world.emit(Ducked);
  dinosaur.ducking = ducking;
  Object.assign(world.get(entity, BoxCollider), ducking ? DUCKING : STANDING);
}

export function landDinosaur(world: World): void {
  const [entity] = world.query(Dinosaur);
  const transform = world.get(entity, Transform);
  const dinosaur = world.get(entity, Dinosaur);
  const wasGrounded = dinosaur.grounded;
  dinosaur.grounded = transform.y >= 0;
  if (!dinosaur.grounded) return;
  transform.y = 0;
  world.get(entity, Rigidbody).velocityY = 0;
  if (!wasGrounded) world.emit(Landed);
}

export function poseDinosaur(world: World): void {
  const [entity] = world.query(Dinosaur);
  const { grounded, ducking } = world.get(entity, Dinosaur);
  const { state, speed } = world.single(Progress);
  const animator = world.get(entity, Animator);
  if (state === 'crashed') playClip(animator, CLIPS.crash);
  else if (grounded) playClip(animator, ducking ? CLIPS.duck : CLIPS.run);
  else playClip(animator, world.get(entity, Rigidbody).velocityY < 0 ? CLIPS.rise : CLIPS.fall);
  animator.speed = speed / START_SPEED;
}
