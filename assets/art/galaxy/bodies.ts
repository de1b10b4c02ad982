import {
  type Colour,
  type ColourName,
  noise,
  Pixels,
  ramp,
  sequence,
  shade,
  sphere,
  translucent,
} from '../../toolkit/index.ts';

/** Diameter, then colours from the rim to the core. */
const STARS: Record<string, [size: number, ...ColourName[]]> = {
  'red-dwarf': [7, 'red', 'orange', 'peach'],
  orange: [9, 'orange', 'gold', 'butter'],
  yellow: [11, 'gold', 'butter', 'cream'],
  'white-dwarf': [5, 'sky', 'cream', 'cream'],
  'blue-giant': [15, 'water', 'sky', 'cream'],
  'red-giant': [17, 'red', 'orange', 'gold'],
};

function star(size: number, colours: ColourName[], frame: number): Pixels {
  const span = size + 20;
  const middle = (span - 1) / 2;
  const boil = noise(`star ${frame}`, 2);
  const picture = new Pixels(span, span);
  const pulse = [0, 1, 1, 0][frame];
  for (const glow of [7 + pulse, 4, 1]) {
    picture.ellipse(
      10 - glow,
      10 - glow,
      size + 2 * glow,
      size + 2 * glow,
      translucent(colours[0], glow > 1 ? 0.11 : 0.4),
    );
  }
  for (const [axis, length] of [size / 2 + 2.5 + pulse, size / 2 + 3.5 - pulse].entries()) {
    const [across, down] = axis === 0 ? [length, 0] : [0, length];
    picture.line(
      middle - Math.floor(across),
      middle - Math.floor(down),
      middle + Math.floor(across),
      middle + Math.floor(down),
      colours[1],
    );
  }
  const heat = (x: number, y: number) =>
    1.45 - (2.6 * Math.hypot(x - middle, y - middle)) / size + 0.4 * (boil(x, y) - 0.6);
  return picture.ellipse(10, 10, size, size, ramp(colours, heat, 0));
}

/** Diameter, the ground's colour and that of its markings. */
const PLANETS: Record<string, [size: number, ground: ColourName, markings: ColourName]> = {
  molten: [4, 'wine', 'orange'],
  rocky: [4, 'stone', 'mist'],
  desert: [5, 'sand', 'clay'],
  ocean: [6, 'water', 'grass'],
  gas: [7, 'violet', 'pink'],
  ice: [5, 'sky', 'cloud'],
};

function planet(name: string): Pixels {
  const [size, ground, markings] = PLANETS[name];
  const [light, land] = [sphere(3, 3, size), noise(name, 2)];
  const picture = new Pixels(size + 6, size + 6).ellipse(3, 3, size, size, (x, y) => {
    const marked = name === 'gas' ? y % 3 === 1 : land(x, y) > 0.55;
    return shade(marked ? markings : ground, light(x, y) > 0.9 ? 1 : light(x, y) < 0.4 ? -1 : 0);
  });
  const outlined = picture.outlined();
  return name === 'gas' ? outlined.line(1, 8, 11, 5, 'sand') : outlined;
}

/** A tilted disc of spiralling gas, whose far side is bent up over the hole. */
function hole(frame: number): Pixels {
  const picture = new Pixels(57, 45);
  const disc = (nearSide: boolean) => (x: number, y: number) => {
    const across = x - 28;
    const down = (y - 22 + across * 0.22) * 2.7;
    const reach = Math.hypot(across, down);
    if (down > 0 !== nearSide || reach < 11 || reach > 27) return undefined;
    const swirl = Math.sin(2 * Math.atan2(down, across) + reach * 0.55 + (frame * Math.PI) / 3);
    const heat = 1.08 - (reach - 11) / 16 + 0.16 * swirl;
    return ramp([undefined, 'plum', 'violet', 'pink', 'peach', 'cream'], () => heat, 0.3)(x, y);
  };
  return picture
    .ellipse(8, 2, 41, 41, translucent('ink', 0.45))
    .fill(disc(false))
    .ellipse(16, 10, 25, 25, translucent('violet', 0.55))
    .ellipse(18, 12, 21, 21, 'pink')
    .ellipse(19, 13, 19, 19, 'cream')
    .ellipse(20, 14, 17, 17, 'ink')
    .fill(disc(true));
}

/** Dots about `gap` pixels apart round an ellipse. */
function ring(radius: number, slant: number, gap: number, colour: Colour): Pixels {
  const picture = new Pixels(2 * radius + 1, 2 * radius + 1);
  const count = 4 * Math.round((Math.PI * radius) / (2 * gap));
  for (let index = 0; index < count; index++) {
    const angle = (2 * Math.PI * index) / count;
    picture.dot(radius * (1 + Math.cos(angle)), radius * (1 + slant * Math.sin(angle)), colour);
  }
  return picture;
}

/** Called `orbit-RADIUS`. */
const orbits = Array.from({ length: 20 }, (_, index) => index + 10).map((radius) => [
  `orbit-${radius}`,
  ring(radius, 0.75, 2.6, translucent('stone', 0.55)),
]);

const well = ring(60, 1, 5, 'violet').ellipse(0, 0, 121, 121, translucent('plum', 0.16));

export const bodies: Record<string, Pixels> = Object.assign(
  { well, ...sequence('hole', 6, hole), ...Object.fromEntries(orbits) },
  Object.fromEntries(Object.keys(PLANETS).map((name) => [`planet-${name}`, planet(name)])),
  ...Object.entries(STARS).map(([name, [size, ...colours]]) =>
    sequence(name, 4, (frame) => star(size, colours, frame)),
  ),
);
