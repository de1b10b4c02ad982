/** Every colour in the arcade, as 0xRRGGBB. Each ramp runs from a cool shadow to a warm light. */
export const palette = {
  ink: 0x14121f,
  night: 0x1f1d36,
  dusk: 0x312f52,
  slate: 0x4b4b6e,
  stone: 0x777a96,
  mist: 0xaaaec2,
  cloud: 0xd9dbe3,
  cream: 0xfff6e0,

  pine: 0x1c4442,
  moss: 0x2f6e48,
  fern: 0x3f8a4a,
  grass: 0x55a04c,
  leaf: 0x82c356,
  lime: 0xc4e37c,

  navy: 0x223a70,
  ocean: 0x2c63ad,
  water: 0x3f9bd8,
  sky: 0x8ad5ee,
  teal: 0x2aa796,
  mint: 0x93eac6,

  bark: 0x452c32,
  wood: 0x77483a,
  clay: 0xb0744a,
  sand: 0xe3b97f,

  wine: 0x862747,
  red: 0xdb4343,
  orange: 0xf0873a,
  gold: 0xf9c53c,
  butter: 0xffec94,

  plum: 0x4f2e72,
  violet: 0x8e58c8,
  lilac: 0xc7a0f2,
  pink: 0xf27fa5,
  peach: 0xffc6ab,
} as const;

export type ColourName = keyof typeof palette;

/** Six sides that are easy to tell apart, each as a shadow, a body colour and a highlight. */
export const factionRamps = {
  red: ['wine', 'red', 'peach'],
  blue: ['navy', 'water', 'sky'],
  gold: ['clay', 'gold', 'butter'],
  violet: ['plum', 'violet', 'lilac'],
  teal: ['pine', 'teal', 'mint'],
  white: ['stone', 'cloud', 'cream'],
} as const satisfies Record<string, readonly [ColourName, ColourName, ColourName]>;

/** Text in any of `text` meets WCAG AA (4.5:1) on any of `surfaces`, and `ink` does on any of `text`. */
export const readable = {
  surfaces: ['ink', 'night', 'dusk'],
  text: ['cream', 'cloud', 'mist', 'gold', 'butter', 'leaf', 'lime', 'sky', 'mint', 'lilac', 'pink', 'orange'],
} as const satisfies Record<string, readonly ColourName[]>;

/** A palette colour as `#rrggbb`. */
export const cssColour = (name: ColourName): string => `#${palette[name].toString(16).padStart(6, '0')}`;
