import { type ColourName, palette } from '../palette.ts';

/** A palette colour, `'clear'` (which erases), or 0xRRGGBBAA from `translucent` or `Pixels.get`. */
export type Colour = ColourName | 'clear' | number;

/** One colour, or a colour for each pixel; `undefined` leaves that pixel as it is. */
export type Paint = Colour | ((x: number, y: number) => Colour | undefined);

export function rgba(colour: Colour): number {
  if (typeof colour === 'number') return colour;
  if (colour === 'clear') return 0;
  if (!(colour in palette)) throw new Error(`"${colour}" is not in the palette`);
  return palette[colour] * 256 + 255;
}

export function translucent(name: ColourName, opacity: number): number {
  return palette[name] * 256 + Math.round(opacity * 255);
}

/** `top` laid over `bottom`, both with straight alpha. */
export function blend(bottom: number, top: number): number {
  const topShare = (top & 255) / 255;
  if (topShare === 1) return top;
  if (topShare === 0) return bottom;
  const bottomShare = ((bottom & 255) / 255) * (1 - topShare);
  const opacity = topShare + bottomShare;
  let blended = Math.round(opacity * 255);
  for (let shift = 8; shift < 32; shift += 8) {
    const sum = ((top >>> shift) & 255) * topShare + ((bottom >>> shift) & 255) * bottomShare;
    blended |= Math.round(sum / opacity) << shift;
  }
  return blended >>> 0;
}

/** Dark to light. A colour in several ramps follows the first that goes on past it. */
const RAMPS: readonly (readonly ColourName[])[] = [
  ['ink', 'night', 'dusk', 'slate', 'stone', 'mist', 'cloud', 'cream'],
  ['bark', 'wine', 'red', 'orange', 'gold', 'butter', 'cream'],
  ['night', 'pine', 'moss', 'fern', 'grass', 'leaf', 'lime', 'butter'],
  ['night', 'navy', 'ocean', 'water', 'sky', 'cream'],
  ['pine', 'teal', 'mint', 'cream'],
  ['night', 'plum', 'violet', 'lilac', 'cream'],
  ['wine', 'pink', 'peach', 'cream'],
];
const EARTH: readonly ColourName[] = ['night', 'bark', 'wood', 'clay', 'sand', 'butter'];

/** The colour `steps` lighter (or, if negative, darker) along its ramp. */
export function shade(name: ColourName, steps: number): ColourName {
  if (steps === 0) return name;
  const step = Math.sign(steps);
  const ramps = EARTH.slice(1, -1).includes(name) ? [EARTH] : RAMPS;
  const next = ramps.map((ramp) => ramp.includes(name) && ramp[ramp.indexOf(name) + step]).find(Boolean);
  return next ? shade(next, steps - step) : name;
}
