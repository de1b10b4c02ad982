import { factionRamps, palette } from '../../../assets/palette.ts';

const faction = (colour: keyof typeof factionRamps, name: string) => ({
  colour,
  name,
  tint: palette[factionRamps[colour][1]],
});

/** In the order of play. A side is an index into this list. */
export const FACTIONS = [
  faction('red', 'Red'),
  faction('blue', 'Blue'),
  faction('gold', 'Gold'),
  faction('violet', 'Violet'),
  faction('teal', 'Teal'),
  faction('white', 'White'),
];

export const NO_SIDE = -1;
