import { action } from '../../engine/index.ts';

export const Left = action('Left', { keys: ['ArrowLeft', 'KeyA'], gestures: ['swipeLeft'], buttons: ['left'] });
export const Right = action('Right', { keys: ['ArrowRight', 'KeyD'], gestures: ['swipeRight'], buttons: ['right'] });
export const Jump = action('Jump (hold for higher)', {
  keys: ['ArrowUp', 'KeyW', 'Space'],
  gestures: ['swipeUp'],
  buttons: ['up', 'a'],
});
export const Roll = action('Roll, or dive', {
  keys: ['ArrowDown', 'KeyS'],
  gestures: ['swipeDown'],
  buttons: ['down', 'b'],
});
export const Retry = action('After a crash: retry', { keys: ['Space', 'Enter', 'KeyR'], buttons: ['a'] });
export const NewTrack = action('After a crash: new track', { keys: ['KeyN'], buttons: ['y'] });
export const ShowCosts = action('Show costs', { keys: ['KeyC'] });

export const actions = [Left, Right, Jump, Roll, Retry, NewTrack, ShowCosts];

export const actionFor = { left: Left, right: Right, jump: Jump, roll: Roll };
