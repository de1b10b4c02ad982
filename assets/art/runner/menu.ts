// The menu's picture: the docks at sunset, in one-point perspective.
import { Pixels } from '../../toolkit/index.ts';
import { fox } from './fox.ts';
import { harbour } from './harbour.ts';
import { icons, props } from './props.ts';
import { skies } from './skies.ts';
import { trains } from './trains.ts';

const HORIZON = 34;
const FOCAL = 110;
const EYE = 3.6;

const texel = (picture: Pixels, across: number, along: number) =>
  picture.get(
    Math.floor((across - Math.floor(across)) * picture.width),
    Math.floor((along - Math.floor(along)) * picture.height),
  );

function ground(column: number, row: number) {
  const z = (FOCAL * EYE) / (row - HORIZON + 3);
  const x = ((column - 79.5) * z) / FOCAL;
  if (Math.abs(x) < 3.6) return texel(harbour['harbour-rails'], x / 2.4 + 0.5, z / 4);
  if (Math.abs(x) < 5.6) return texel(harbour['harbour-side'], (Math.abs(x) - 3.6) / 2, z / 4);
  return texel(harbour['harbour-field'], x / 8, z / 8);
}

function tramSide(column: number, row: number) {
  const z = (FOCAL * 1.3) / (column - 79.5);
  const y = EYE - ((row - HORIZON + 3) * z) / FOCAL;
  if (z < 6.8 || z > 40 || y < 0 || y > 2.5) return undefined;
  return texel(trains['tram-side'], z / 4, 1 - y / 2.5);
}

export const menu = new Pixels(160, 90)
  .draw(skies['harbour-sky'].scaled(0.5), -20, -50)
  .draw(skies['harbour-sun'].scaled(0.5), 38, 6)
  .rect(0, HORIZON, 160, 90, ground)
  .draw(harbour['harbour-lighthouse'].scaled(0.25), 18, 2)
  .draw(harbour['harbour-boat'].scaled(0.25), 134, 20)
  .polygon(
    [
      [83, 34],
      [90, 34],
      [137, 49],
      [101, 49],
    ],
    'cloud',
  )
  .fill(tramSide)
  .draw(trains['tram-face'], 101, 49)
  .draw(props.hurdle, 52, 68)
  .draw(icons.coin, 16, 52)
  .draw(icons.coin.scaled(0.5), 36, 48)
  .draw(fox['fox-fall'], 40, -1);
