import type { ColourName, factionRamps } from '../../../assets/palette.ts';

interface Faction {
  colour: keyof typeof factionRamps;
  name: string;
  emblem: string;
  /** For its name on the page, and its borders on the map. */
  ink: ColourName;
}

/** In the order of play. A side is an index into this list. */
export const FACTIONS = [
  { colour: 'red', name: 'Red', emblem: 'Heart', ink: 'red' },
  { colour: 'blue', name: 'Blue', emblem: 'Moon', ink: 'sky' },
  { colour: 'gold', name: 'Gold', emblem: 'Diamond', ink: 'gold' },
  { colour: 'violet', name: 'Violet', emblem: 'Cross', ink: 'lilac' },
  { colour: 'teal', name: 'Teal', emblem: 'Ring', ink: 'mint' },
  { colour: 'white', name: 'White', emblem: 'Arrow', ink: 'cream' },
] as const satisfies readonly Faction[];

export const NO_SIDE = -1;
