import { factionRamps } from '../../palette.ts';
import { type Legend, Pixels, sprite } from '../../toolkit/index.ts';

export type FactionColour = keyof typeof factionRamps;

export const FACTION_COLOURS = Object.keys(factionRamps) as FactionColour[];

const EMBLEMS: Record<FactionColour, string> = {
  red: '.x..x. xxxxxx xxxxxx .xxxx. ..xx..',
  blue: '.xxxx. xxx... xx.... xx.... xxx..x .xxxx.',
  gold: '..xx.. .xxxx. xxxxxx xxxxxx .xxxx. ..xx..',
  violet: '..xx.. ..xx.. xxxxxx xxxxxx ..xx.. ..xx..',
  teal: '.xxxx. xx..xx x....x x....x xx..xx .xxxx.',
  white: '..xx.. .xxxx. xxxxxx ..xx.. ..xx.. ..xx..',
};

/** `1`, `2` and `3` are the side's shadow, body colour and highlight. */
export function livery(colour: FactionColour): Legend {
  const [shadow, body, highlight] = factionRamps[colour];
  return { 1: shadow, 2: body, 3: highlight };
}

/** The side's emblem on its colour, eight pixels square. */
export function banner(colour: FactionColour): Pixels {
  const [shadow, body] = factionRamps[colour];
  const emblem = sprite({ x: colour === 'gold' ? 'bark' : colour === 'white' ? 'dusk' : 'cream' }, EMBLEMS[colour]);
  return new Pixels(8, 8, body).rect(0, 7, 8, 1, shadow).draw(emblem, 1, emblem.height === 6 ? 1 : 1.5);
}
