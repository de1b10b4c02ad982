/** `press` lasts while a finger or the main button is down; `tap` is a press let go where it began. */
export type Gesture = 'press' | 'tap' | 'swipeLeft' | 'swipeRight' | 'swipeUp' | 'swipeDown';

/** Buttons of a standard gamepad. The directions are the pad and the left stick alike. */
export type PadButton = 'a' | 'b' | 'x' | 'y' | 'lb' | 'rb' | 'start' | 'up' | 'down' | 'left' | 'right';

export interface Bindings {
  /** `KeyboardEvent.code` values. `Mod+KeyZ` and `Mod+Shift+KeyZ` need Ctrl or Command. */
  readonly keys?: readonly string[];
  readonly gestures?: readonly Gesture[];
  readonly buttons?: readonly PadButton[];
}

/** Something that the player can do. Rules ask about actions, never about devices. */
export interface Action extends Bindings {
  readonly label: string;
}

export const action = (label: string, bindings: Bindings = {}): Action => ({ label, ...bindings });
