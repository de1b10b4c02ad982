import { Transform, type World } from '../../engine/index.ts';
import { cheapest, distance, pointsOf, type Relic } from './bodies.ts';
import { SHIP_SPEED } from './flight.ts';
import { Race, shipOf } from './state.ts';

export const RIVAL_SPEEDS = { easy: 0.6 * SHIP_SPEED, normal: 0.85 * SHIP_SPEED, hard: 1.1 * SHIP_SPEED };

export type Skill = keyof typeof RIVAL_SPEEDS;

/** How many times as far a relic seems when the player is heading for it and will be there first. */
const LOST_CAUSE = 4;

/** The rival goes for the most points per distance, and keeps to its choice until that relic is gone. */
export function planRival(world: World): void {
  const race = world.single(Race);
  const [rival, you] = [shipOf(world, 'rival'), shipOf(world, 'you')];
  if (!race.started || race.outcome || rival.ship.route.length > 0) return;
  const secondsTo = ({ entity, ship }: typeof you, relic: Relic) =>
    distance(world.get(entity, Transform), relic) / ship.speed;
  const target = cheapest(race.relics.keys(), (relic) => {
    const seconds = secondsTo(rival, relic);
    const isLost = you.ship.route[0] === relic && secondsTo(you, relic) < seconds;
    return (seconds * (isLost ? LOST_CAUSE : 1)) / (1 + pointsOf(relic));
  });
  if (target) rival.ship.route.push(target);
}
