// The engine without a page: everything here runs in Node. Drawing, sound and devices are in browser.ts.
export { AudioSource, playSound, SoundPlayed } from './components/audio-source.ts';
export {
  Camera,
  type CameraData,
  frameCamera,
  panCamera,
  resizeCamera,
  screenToWorld,
  snapZoom,
  stepZoom,
  visibleRect,
  worldToScreen,
  zoomCamera,
} from './components/camera.ts';
export { controlCamera, panActions, settleCamera, zoomActions } from './components/camera-controls.ts';
export { BoxCollider, colliderBounds, detectTriggers, TriggerEnter, TriggerExit } from './components/collider.ts';
export { moveBodies, Rigidbody, worldPose } from './components/motion.ts';
export { burst, moveParticles, Particles } from './components/particles.ts';
export {
  Animator,
  animateSprites,
  type Clip,
  clip,
  playClip,
  SpriteRenderer,
  TextRenderer,
} from './components/sprite.ts';
export { Bitmap, type Pixels, TileMap, type TileMapData } from './components/tile-map.ts';
export { ChangedRows } from './core/changed-rows.ts';
export { component, type DataOf, type Entity, NONE } from './core/component.ts';
export { gameEvent } from './core/events.ts';
export { Game, type System, type Systems } from './core/game.ts';
export { clamp, lerp, mixColors, overlaps, type Point, type Rect } from './core/geometry.ts';
export { nextTask } from './core/next-task.ts';
export { SceneManager } from './core/scene-manager.ts';
export { Scope } from './core/scope.ts';
export { FIXED_DELTA } from './core/time.ts';
export { Transform, World } from './core/world.ts';
export { type Action, action, type Gesture, type PadButton } from './input/actions.ts';
