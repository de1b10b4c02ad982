import { describe, expect, it } from 'vitest';
import { palette, readable } from '../../assets/palette.ts';
import { dither, noise, Pixels, shade, sprite, tiled, translucent } from '../../assets/toolkit/index.ts';

const legend = { r: 'red', g: 'grass', k: 'ink' };
const draw = (grid) => sprite(legend, grid);

function gridOf(picture) {
  const markAt = (x, y) => Object.keys(legend).find((mark) => picture.is(x, y, legend[mark])) ?? '.';
  const row = (y) => Array.from({ length: picture.width }, (_, x) => markAt(x, y)).join('');
  return Array.from({ length: picture.height }, (_, y) => row(y)).join(' ');
}

describe('drawing', () => {
  it.each([
    ['flips across', draw('rg. k..').flipped(), '.gr ..k'],
    ['flips down', draw('rg. k..').flipped('y'), 'k.. rg.'],
    ['turns clockwise', draw('rg. k..').rotated(), 'kr .g ..'],
    ['turns back', draw('rg. k..').rotated(-1), '.. g. rk'],
    ['enlarges', draw('rg').scaled(2), 'rrgg rrgg'],
    ['outlines', draw('r').padded(1).outlined(), '.k. krk .k.'],
    ['casts a shadow', draw('r. ..').shadowed(1, 1, 'ink'), 'r. .k'],
    ['swaps colours all at once', draw('rgk').recoloured({ red: 'grass', grass: 'red' }), 'grk'],
    ['clips what it lays over', draw('ggg').draw(draw('k.r'), -1), 'grg'],
    ['erases', draw('ggg').dot(1, 0, 'clear'), 'g.g'],
    ['tints only what is drawn', draw('g.g').tint('red'), 'r.r'],
    ['draws a line to both ends', new Pixels(3, 3).line(2, 0, 0, 2, 'red'), '..r .r. r..'],
    ['draws an ellipse', new Pixels(4, 4).ellipse(0, 0, 4, 4, 'red'), '.rr. rrrr rrrr .rr.'],
    [
      'fills a polygon',
      new Pixels(4, 2).polygon(
        [
          [0, 0],
          [4, 2],
          [0, 2],
        ],
        'red',
      ),
      'r... rrr.',
    ],
    ['dithers', new Pixels(2, 2, dither('red', 'grass')), 'rg gr'],
    ['lays out a sheet', tiled([draw('r'), draw('g'), draw('k')], 2), 'rg k.'],
  ])('%s', (_, picture, expected) => {
    expect(gridOf(picture)).toBe(expected);
  });

  it('blends a translucent colour, and keeps it straight over nothing', () => {
    const bytes = draw('k.').fill(translucent('cream', 0.2)).bytes();
    expect([...bytes]).toEqual([67, 64, 70, 255, 255, 246, 224, 51]);
  });

  it('shades along a ramp, and stops at its end', () => {
    expect([shade('grass', 1), shade('red', -1), shade('bark', 1), shade('ink', -3)]).toEqual([
      'leaf',
      'wine',
      'wood',
      'ink',
    ]);
  });

  it('makes noise that tiles', () => {
    const hills = noise('hills', 4, 16);
    expect(hills(-3, 21)).toBe(hills(13, 5));
    expect(hills(3, 5)).not.toBe(hills(13, 5));
  });

  it('names the mistake in a sprite', () => {
    expect(() => draw('rr r')).toThrow('row 2 ("r") is 1 wide, not 2');
    expect(() => draw('rx')).toThrow('"x" in row 1 is not in the legend');
    expect(() => sprite({ m: 'mauve' }, 'm')).toThrow('"mauve" is not in the palette');
  });
});

describe('the palette', () => {
  function luminance(name) {
    const linear = (value) => (value <= 0.04045 ? value / 12.92 : ((value + 0.055) / 1.055) ** 2.4);
    const [red, green, blue] = [16, 8, 0].map((shift) => linear(((palette[name] >> shift) & 255) / 255));
    return 0.2126 * red + 0.7152 * green + 0.0722 * blue;
  }

  it.each(readable.text)('keeps %s text readable on every dark surface', (text) => {
    for (const surface of readable.surfaces) {
      expect((luminance(text) + 0.05) / (luminance(surface) + 0.05)).toBeGreaterThanOrEqual(4.5);
    }
  });
});
