import { factionRamps } from '../../palette.ts';
import { banner, FACTION_COLOURS, type FactionColour, livery } from '../../tilesets/strategy/heraldry.ts';
import { type Colour, Pixels, sequence, sprite, translucent } from '../../toolkit/index.ts';

const LEGS = ['.d..d.. .d..d..', '.d..d.. d....d.'];

export const emblem = (colour: FactionColour) => banner(colour).padded(1).outlined();

/** A standard-bearer, who faces right. */
export function soldier(colour: FactionColour, frame: number): Pixels {
  const legend = { ...livery(colour), k: 'ink', c: 'cloud', m: 'mist', d: 'slate', p: 'peach' } as const;
  const body = sprite(legend, `..22... .ccmm.. cccmmm. cpkpkm. .pppp.. 32222pp 32221.. .2211.. ${LEGS[frame]}`);
  const figure = new Pixels(20, 20)
    .line(10, 2, 10, 17, 'wood')
    .draw(banner(colour), 11, 1 + frame)
    .draw(body, 3, 8)
    .outlined();
  return new Pixels(20, 20).ellipse(2, 16, 12, 4, translucent('pine', 0.4)).draw(figure);
}

/** Four pixels by six, and white, to be tinted. */
const GLYPHS = {
  0: '.xx. x..x x..x x..x x..x .xx.',
  1: '..x. .xx. ..x. ..x. ..x. .xxx',
  2: '.xx. x..x ...x ..x. .x.. xxxx',
  3: 'xxx. ...x .xx. ...x ...x xxx.',
  4: '..x. .xx. x.x. xxxx ..x. ..x.',
  5: 'xxxx x... xxx. ...x ...x xxx.',
  6: '.xx. x... xxx. x..x x..x .xx.',
  7: 'xxxx ...x ..x. .x.. .x.. .x..',
  8: '.xx. x..x .xx. x..x x..x .xx.',
  9: '.xx. x..x x..x .xxx ...x .xx.',
  '+': '.... ..x. .xxx ..x. .... ....',
};
const WHITE = 0xffffffff;
const MOST_GLYPHS = 4;

/** The plate behind a figure of so many glyphs. */
function plate(glyphs: number, face: Colour): Pixels {
  const width = 5 * glyphs + 3;
  return new Pixels(width, 10).rect(1, 1, width - 2, 8, face).outlined();
}

const plates = (name: string, face: Colour) =>
  sequence(`plate-${name}`, MOST_GLYPHS, (index) => plate(index + 1, face));

export const troops: Record<string, Pixels> = Object.assign(
  Object.fromEntries(Object.entries(GLYPHS).map(([glyph, grid]) => [`glyph-${glyph}`, sprite({ x: WHITE }, grid)])),
  plates('ready', 'butter'),
  plates('gain', 'lime'),
  ...FACTION_COLOURS.flatMap((colour) => [
    { [`emblem-${colour}`]: emblem(colour) },
    sequence(`army-${colour}`, 2, (frame) => soldier(colour, frame)),
    plates(colour, colour === 'gold' ? 'wood' : colour === 'white' ? 'slate' : factionRamps[colour][0]),
  ]),
);
