// The engine's page side: drawing through PixiJS, sound through howler, and input devices.
export { SceneAudio } from './browser/audio.ts';
export { connectDevices } from './browser/devices.ts';
export { Display, prefersReducedMotion } from './browser/display.ts';
export { startLoop } from './browser/loop.ts';
export { Mixer, type SoundBank, type SoundLevels } from './browser/mixer.ts';
export { Stage } from './browser/stage.ts';
export { pixelTexture, type Sheet, uploadRows } from './browser/textures.ts';
