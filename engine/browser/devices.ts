import type { Game } from '../core/game.ts';
import type { PadButton } from '../input/actions.ts';
import { Gestures } from '../input/gestures.ts';

const PAD_BUTTONS = { a: 0, b: 1, x: 2, y: 3, lb: 4, rb: 5, start: 9, up: 12, down: 13, left: 14, right: 15 };
/** The axis of the left stick that stands in for a direction, and its sign. */
const STICK: Partial<Record<PadButton, [number, number]>> = { left: [0, -1], right: [0, 1], up: [1, -1], down: [1, 1] };
const DEAD_ZONE = 0.5;
const WHEEL_ZOOM_PER_PIXEL = 0.003;
const WHEEL_PIXELS_PER_LINE = 33;

/** Whether the focused element has its own use for this key. */
function belongsToPage({ target, code }: KeyboardEvent): boolean {
  const inside = (selector: string) => target instanceof Element && target.closest(selector) !== null;
  if (inside('dialog, [data-own-keys]')) return true;
  if (inside('[type=checkbox], [type=radio], [type=range], [role=tab]'))
    return /^(Arrow|Page|Home|End|Space|Enter)/.test(code);
  if (inside('button, a, summary')) return /Space|Enter/.test(code);
  return inside('input, select, textarea, [contenteditable]');
}

function connectKeyboard({ actions, world: { input } }: Game, signal: AbortSignal): void {
  const onKeyDown = (event: KeyboardEvent) => {
    if (event.altKey || event.defaultPrevented || belongsToPage(event)) return;
    const key = event.ctrlKey || event.metaKey ? `Mod+${event.shiftKey ? 'Shift+' : ''}${event.code}` : event.code;
    for (const action of actions.filter(({ keys }) => keys?.includes(key))) {
      event.preventDefault();
      // macOS sends no keyup for a key pressed with Command.
      if (key !== event.code) input.tap(action);
      else if (!event.repeat) input.press(action, key);
    }
  };
  addEventListener('keydown', onKeyDown, { signal });
  addEventListener('keyup', ({ code }) => input.releaseAll(code), { signal });
}

function connectPointer({ actions, world: { input } }: Game, canvas: HTMLElement, signal: AbortSignal): void {
  const gestures = new Gestures(input, actions);
  const place = (event: MouseEvent) => ({ x: event.offsetX, y: event.offsetY });
  const on = <Type extends keyof HTMLElementEventMap>(type: Type, handle: (event: HTMLElementEventMap[Type]) => void) =>
    canvas.addEventListener(type, handle, { signal, passive: false });

  on('pointerdown', (event) => {
    if (event.isTrusted) canvas.setPointerCapture(event.pointerId);
    canvas.focus();
    gestures.down(event.pointerId, place(event), event.button === 0);
  });
  on('pointermove', (event) => gestures.move(event.pointerId, place(event)));
  on('pointerup', (event) => gestures.up(event.pointerId));
  on('pointercancel', () => gestures.cancel());
  on('pointerleave', (event) => {
    if (event.pointerType === 'mouse') input.pointer.over = false;
  });
  on('contextmenu', (event) => event.preventDefault());
  on('wheel', (event) => {
    event.preventDefault();
    const pixels = event.deltaY * (event.deltaMode === WheelEvent.DOM_DELTA_PIXEL ? 1 : WHEEL_PIXELS_PER_LINE);
    // A pinch on a trackpad arrives as a small turn of the wheel with Ctrl.
    input.pointer.zoom *= Math.exp(-pixels * WHEEL_ZOOM_PER_PIXEL * (event.ctrlKey ? 3 : 1));
    Object.assign(input.pointer, place(event));
  });
  addEventListener('blur', () => gestures.cancel(), { signal });
}

function isDown({ buttons, axes }: Gamepad, button: PadButton): boolean {
  const stick = STICK[button];
  return buttons[PAD_BUTTONS[button]]?.pressed || (stick !== undefined && axes[stick[0]] * stick[1] > DEAD_ZONE);
}

function buttonsDown(): PadButton[] {
  const pads = navigator.getGamepads?.() ?? [];
  return (Object.keys(PAD_BUTTONS) as PadButton[]).filter((button) => pads.some((pad) => pad && isDown(pad, button)));
}

/**
 * Feeds a game's actions from keyboard, pointer and gamepads until the signal aborts. `intercept` is offered each
 * press of a gamepad's button first, and returns true to keep it from the game.
 * Gamepads raise no events: call the returned function before each frame.
 */
export function connectDevices(
  game: Game,
  canvas: HTMLElement,
  signal: AbortSignal,
  intercept: (button: PadButton) => boolean,
): () => void {
  const { input } = game.world;
  connectKeyboard(game, signal);
  connectPointer(game, canvas, signal);
  addEventListener('blur', () => input.releaseAll(), { signal });

  // A button that is still down from the last scene is not a new press.
  let before = buttonsDown();
  return () => {
    const now = buttonsDown();
    for (const button of before) if (!now.includes(button)) input.releaseAll(`pad ${button}`);
    for (const button of now) {
      if (before.includes(button) || intercept(button)) continue;
      for (const action of game.actions) if (action.buttons?.includes(button)) input.press(action, `pad ${button}`);
    }
    before = now;
  };
}
