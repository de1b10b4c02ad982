import { component, gameEvent } from '../../../engine/index.ts';
import type { GeneratedMap } from '../map/generate.ts';
import type { Reach } from '../map/paths.ts';
import type { Skill } from '../war/computer.ts';
import type { Outcome } from '../war/rules.ts';
import type { Move, War } from '../war/state.ts';

/** The map, and how far the showing of its generation has got. */
export const Island = component('Island', () => ({
  map: {} as GeneratedMap,
  /** From 0 to 1. */
  revealed: 1,
  /** Seconds that the showing takes. */
  revealTime: 3,
  /** While the map is studied, the game waits and its pieces are put away. */
  studied: false,
}));

export const Campaign = component('Campaign', () => ({
  /** Undefined if the map has fewer than two colours. */
  war: undefined as War | undefined,
  /** The war before each of the player's marches in this go. */
  undo: [] as War[],
  autoplay: false,
  skill: 'normal' as Skill,
  /** The computer's moves for this go, whether for its own side or on the player's behalf. */
  plan: undefined as Iterator<Move, undefined> | undefined,
  /** Ticks until the computer's next move. */
  rest: 0,
  /** Whether the player has asked not to watch the rest of the computer's marches. */
  hurried: false,
  /** Goes up with every change to the war. */
  version: 0,
}));

export const Cursor = component('Cursor', () => ({
  /** The cell pointed at, by mouse, finger or keys; or -1. */
  cell: -1,
  /** Whether it got there by a tap, with no hovering first. */
  wasTapped: false,
  /** The cell of the chosen army, or -1; and where that army can go. */
  selected: -1,
  reach: new Map() as Reach,
  /** Where the pointer was last seen, and for how many ticks an arrow key has been down. */
  pointerX: 0,
  pointerY: 0,
  heldTicks: 0,
}));

/** Troops on their way. The rules see the march only when it arrives. */
export const Marching = component('Marching', () => ({ path: [] as number[], ticks: 0 }));

export const Dangers = component('Dangers', () => ({ cells: [] as number[], version: -1 }));

export const MapShown = gameEvent('MapShown');
export const Revealed = gameEvent('Revealed');
export const Selected = gameEvent('Selected');
export const Refused = gameEvent('Refused');
export const Stepped = gameEvent('Stepped');
export const Marched = gameEvent<Outcome>('Marched');
export const Levied = gameEvent<{ side: number; levies: Map<number, number> }>('Levied');
export const PlayerCalled = gameEvent('PlayerCalled');
/** The war was changed by play, as opposed to being set up. */
export const Played = gameEvent('Played');
/** A cell that the player should be able to see. */
export const Noticed = gameEvent<number>('Noticed');
/** A cell was picked while the map was being studied. */
export const Picked = gameEvent<number>('Picked');
