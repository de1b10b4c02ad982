import type { Random } from 'collapse-arcade';
import { type Hole, type Placed, type Planet, RELIC_TYPES, type Relic, STAR_TYPES, type Star } from './bodies.ts';

type Place = Omit<Placed, 'name'>;

const SYLLABLES = [
  'Al Be Cor Dra El Fen Ga Hy Is Ka Lu Mir Ne Or Pha Rho Sel Tau Ul Ve Xa Zo',
  'ba de la li ma me na no ra ri sa ta the vi',
  'd l n nd r ris s th x ra ne',
].map((list) => list.split(' '));

/** What may circle in each orbit, from the star outwards. */
const ZONES: readonly Planet['type'][][] = [
  ['molten', 'rocky', 'desert'],
  ['ocean', 'ocean', 'desert', 'rocky'],
  ['gas', 'gas', 'ice'],
];
const FIRST_ORBIT = 8;
const ORBIT_GAP = 6;

const inventName = (random: Random) => SYLLABLES.map((choices) => random.pick(choices)).join('');

/** Each type as many times as its share, to pick from. */
function bagOf<Type extends string>(types: Record<Type, { share: number }>): Type[] {
  return (Object.keys(types) as Type[]).flatMap((type) => new Array<Type>(types[type].share).fill(type));
}
const STAR_BAG = bagOf(STAR_TYPES);
const RELIC_BAG = bagOf(RELIC_TYPES);

export function inventStar(place: Place, random: Random): Star {
  const type = random.pick(STAR_BAG);
  const kelvin = Math.round((STAR_TYPES[type].kelvin * random.between(0.94, 1.06)) / 10) * 10;
  const star: Star = { kind: 'star', type, name: inventName(random), kelvin, planets: [], ...place };
  for (const [zone, types] of ZONES.entries()) {
    if (!random.chance(0.5)) continue;
    const orbit = STAR_TYPES[type].radius + FIRST_ORBIT + zone * ORBIT_GAP;
    star.planets.push({
      kind: 'planet',
      type: random.pick(types),
      name: `${star.name} ${'bcd'[star.planets.length]}`,
      star,
      orbit,
      // Kepler's third law.
      year: 0.25 * orbit * Math.sqrt(orbit),
      phase: random.next(),
      moons: random.below(1 + 2 * zone),
    });
  }
  return star;
}

export function inventHole(place: Place, starsSwallowed: number, random: Random): Hole {
  const mass = 5 + random.below(40) + starsSwallowed;
  return { kind: 'hole', name: `${inventName(random)} Abyss`, mass, starsSwallowed, ...place };
}

export function inventRelic(place: Place, random: Random): Relic {
  const type = random.pick(RELIC_BAG);
  return { kind: 'relic', type, name: `${RELIC_TYPES[type].title} of ${inventName(random)}`, ...place };
}
