import { type ColourName, Pixels, ramp, shade, sphere, translucent } from '../../toolkit/index.ts';
import { cut } from './motifs.ts';

const TILE = 8;
/** Room above a building's first row, for chimneys and aerials. */
const CROWN = 6;
const VERSIONS = [0, 1, 2];

/** Draws a building of three by three tiles. `pane` draws a window, which may be lit at night. */
type Design = (
  picture: Pixels,
  version: number,
  pane: (x: number, y: number, width: number, height: number) => void,
) => void;

/** The tiles of a building, and of its lit windows as `lit-name`. */
function building(name: string, glass: ColourName, haze: number, design: Design): Record<string, Pixels> {
  const blank = () => new Pixels(3 * TILE, 3 * TILE + CROWN);
  const drawn = VERSIONS.map((version) => {
    const [picture, lights] = [blank(), blank()];
    design(picture, version, (x, y, width, height) => {
      picture.rect(x, y, width, height, glass);
      if ((x + version) % 3 !== 0) lights.rect(x, y, width, height, version === 1 ? 'gold' : 'butter');
    });
    return { picture: picture.tint(translucent('sky', haze)), lights };
  });
  return {
    ...cut(
      name,
      TILE,
      3,
      drawn.map(({ picture }) => picture),
    ),
    ...cut(
      `lit-${name}`,
      TILE,
      3,
      drawn.map(({ lights }) => lights),
    ),
  };
}

function house(name: string, wall: ColourName, roof: ColourName): Record<string, Pixels> {
  return building(name, 'navy', 0.22, (picture, version, pane) => {
    if (version === 1) picture.rect(11, 2, 3, 5, 'clay').rect(10, 2, 5, 1, 'wood');
    picture.rect(1, 14, 22, 16, wall).rect(21, 14, 2, 16, translucent('plum', 0.25));
    picture.polygon(
      [
        [5, 6],
        [19, 6],
        [24, 14],
        [0, 14],
      ],
      (x, y) => (y === 6 ? shade(roof, 1) : y === 13 || (y % 2 === 1 && (x + y) % 4 === 1) ? shade(roof, -1) : roof),
    );
    if (version === 2) pane(11, 9, 2, 3);
    for (const x of [3, 10, 17]) {
      pane(x, 16, 3, 4);
      picture.rect(x, 20, 3, 1, version === 0 ? 'fern' : 'cream');
      if (x === 10 && version > 0) picture.rect(x, 24, 4, 6, 'wood');
      else pane(x, 24, 3, 3);
    }
  });
}

function tower(name: string, wall: ColourName, stripes: boolean): Record<string, Pixels> {
  return building(name, 'cream', 0.55, (picture, version, pane) => {
    if (version === 1) picture.rect(12, 0, 1, 9, wall).rect(11, 6, 3, 3, wall);
    if (version === 2) picture.rect(9, 5, 6, 4, shade(wall, -1));
    picture
      .rect(stripes ? 3 : 0, 8, stripes ? 18 : 24, 3, wall)
      .rect(0, 11, 24, 19, wall)
      .rect(21, 11, 3, 19, shade(wall, -1));
    for (const y of [15, 19, 23, 27]) {
      if (stripes) for (const x of [2, 8, 16]) pane(x, y, x === 8 ? 7 : 4, 1);
      else for (const x of [2, 5, 9, 13, 17]) pane(x, y, 1, 2);
    }
  });
}

function tree(version: number): Pixels {
  const leaves = (top: number) => ramp(['moss', 'fern', 'grass'], sphere(0, top, 16), 0.5);
  const picture = new Pixels(16, 26).rect(7, 16, 2, 10, 'wood');
  if (version === 0) picture.ellipse(0, 6, 16, 15, leaves(6));
  else
    for (const top of [0, 5, 10])
      picture.polygon(
        [
          [8, top],
          [13 + top / 4, top + 12],
          [3 - top / 4, top + 12],
        ],
        (x) => (x < 8 ? 'fern' : 'moss'),
      );
  return picture.tint(translucent('sky', 0.22));
}

export const skyline = {
  ...house('cottage', 'cream', 'clay'),
  ...house('villa', 'peach', 'slate'),
  ...house('shop', 'butter', 'teal'),
  ...tower('office', 'ocean', false),
  ...tower('flats', 'water', true),
  ...cut('tree', TILE, 1, [tree(0), tree(1)]),
};
