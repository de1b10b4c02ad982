import { noise, Pixels, ramp, sequence, speckle, translucent } from '../../toolkit/index.ts';
import { digits } from './digits.ts';
import { enemies, heroIdle, heroWalk } from './figures.ts';
import { places, remains, tokens } from './places.ts';
import { scenery } from './scenery.ts';

const animated = { ...enemies, ...places, idle: heroIdle, walk: heroWalk };

export default {
  ...Object.assign(
    {},
    ...Object.entries(animated).map(([name, frames]) => sequence(name, frames.length, (frame) => frames[frame])),
  ),
  ...remains,
  ...scenery,
  crown: tokens.crown,
};

function desk(): Pixels {
  const grain = noise('desk', 4, 96);
  const planks = new Pixels(96, 96, 'bark').fill(
    ramp(['bark', 'bark', 'bark', translucent('wood', 0.35)], (x, y) => grain(x / 4 + 8 * (y >> 4), y * 4) * 0.93, 0),
  );
  for (let plank = 0; plank < 6; plank++) {
    const joint = (plank * 59) % 96;
    planks.rect(0, 16 * plank, 96, 1, 'night').rect(joint, 16 * plank, 1, 16, 'night');
    planks.dot(joint + 3, 16 * plank + 4, 'wood').dot(joint + 3, 16 * plank + 12, 'wood');
  }
  return planks;
}

function menu(): Pixels {
  const picture = new Pixels(160, 90, 'ocean').ellipse(50, 2, 150, 96, 'water').ellipse(54, 6, 146, 88, 'sand');
  picture.ellipse(58, 9, 140, 82, ramp(['fern', 'grass', 'grass', 'leaf'], noise('island', 12), 0.4));
  const stops = [
    [86, 54, heroIdle[0]],
    [110, 36, places.key[0]],
    [110, 72, enemies.wolf[0]],
    [138, 26, places.chest[0]],
    [138, 54, enemies.dragon[0]],
    [138, 81, places.camp[0]],
  ] as const;
  for (const [from, to] of [
    [0, 1],
    [0, 2],
    [1, 3],
    [1, 4],
    [2, 4],
    [2, 5],
  ]) {
    for (const down of [-1, 0, 1])
      picture.line(stops[from][0], stops[from][1] + down, stops[to][0], stops[to][1] + down, 'sand');
  }
  picture.draw(scenery.oak, 78, 18).draw(scenery.pine, 80, 64).draw(scenery.flowers, 108, 50);
  for (const [x, y, stop] of stops)
    picture.draw(scenery.pad, x - 11, y - 5).draw(stop, x - (stop.width >> 1), y + 3 - stop.height);

  const card = new Pixels(55, 55, 'wood').rect(2, 2, 51, 51, 'sand');
  for (const [place, digit] of [5, 0, 3, 0, 7, 0, 9, 1, 0].entries()) {
    const [left, top] = [3 + 17 * (place % 3), 3 + 17 * Math.floor(place / 3)];
    card.rect(left - 1, top - 1, 16, 16, digit === 7 ? 'gold' : 'cream');
    if (digit) card.draw(digits.cropped(7 * digit - 7, 0, 7, 9), left + 3, top + 2);
  }
  return picture.draw(card.padded(3).outlined().shadowed(2, 2), 9, 14);
}

export const pictures = {
  ...Object.fromEntries(Object.entries({ ...enemies, ...places }).map(([name, frames]) => [name, frames[0]])),
  ...tokens,
  grave: remains.grave,
  digits,
  desk: desk(),
  slate: new Pixels(64, 64, 'pine').fill(speckle(translucent('moss', 0.35), 0.02, 'chalk')),
  menu: menu(),
};
