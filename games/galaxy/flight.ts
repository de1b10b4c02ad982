import { type DataOf, lerp, type Point, Rigidbody, Transform, type World } from '../../engine/index.ts';
import { cheapest, distance, pointsOf } from './bodies.ts';
import { Boosted, Dragged, Ended, Gathered, Race, Ship, shipOf } from './state.ts';

export const SHIP_SPEED = 38;
/** The share of the way to its wanted velocity that a ship makes up in a second. */
const AGILITY = 6;
const ARRIVAL_RADIUS = 5;
const GATHER_RADIUS = 11;
const SLINGSHOT = { radius: 20, seconds: 1.6, factor: 1.8 };
/** Speed falls from the well's rim to this share of itself at the centre. */
const WELL = { radius: 60, slowest: 0.15 };

export function slingshot(world: World): void {
  const { stars } = world.single(Race).galaxy;
  for (const entity of world.query(Ship)) {
    const ship = world.get(entity, Ship);
    ship.boost = Math.max(0, ship.boost - world.time.delta);
    if (ship.route.length === 0) continue;
    const at = world.get(entity, Transform);
    const star = cheapest(stars, (each) => distance(each, at), SLINGSHOT.radius);
    if (!star || star === ship.lastStar) continue;
    Object.assign(ship, { lastStar: star, boost: SLINGSHOT.seconds });
    world.emit(Boosted, ship.side);
  }
}

function speedAt(world: World, ship: DataOf<typeof Ship>, at: Point): number {
  const hole = cheapest(world.single(Race).galaxy.holes, (each) => distance(each, at), WELL.radius);
  if (hole && !ship.inWell) world.emit(Dragged, ship.side);
  ship.inWell = hole !== undefined;
  const drag = hole ? lerp(WELL.slowest, 1, distance(hole, at) / WELL.radius) : 1;
  return ship.speed * drag * (ship.boost > 0 ? SLINGSHOT.factor : 1);
}

export function steerShips(world: World): void {
  const ease = AGILITY * world.time.delta;
  for (const entity of world.query(Ship)) {
    const ship = world.get(entity, Ship);
    const at = world.get(entity, Transform);
    const body = world.get(entity, Rigidbody);
    while (ship.route.length > 0 && distance(ship.route[0], at) < ARRIVAL_RADIUS) ship.route.shift();
    const [target] = ship.route;
    const pace = target ? speedAt(world, ship, at) / distance(target, at) : 0;
    body.velocityX = lerp(body.velocityX, target ? (target.x - at.x) * pace : 0, ease);
    body.velocityY = lerp(body.velocityY, target ? (target.y - at.y) * pace : 0, ease);
    if (target) at.rotation = Math.atan2(body.velocityY, body.velocityX);
  }
}

/** A ship takes any relic that it touches, on its route or not. Of two ships, the nearer takes it. */
export function gatherRelics(world: World): void {
  const race = world.single(Race);
  if (!race.started || race.outcome) return;
  const ships = world
    .query(Ship)
    .map((entity) => ({ ship: world.get(entity, Ship), at: world.get(entity, Transform) }));
  for (const [relic, entity] of race.relics) {
    const taker = cheapest(ships, ({ at }) => distance(at, relic), GATHER_RADIUS)?.ship;
    if (!taker) continue;
    taker.points += pointsOf(relic);
    race.relics.delete(relic);
    world.destroy(entity);
    for (const { ship } of ships) ship.route = ship.route.filter((waypoint) => waypoint !== relic);
    if (race.selected === relic) race.selected = undefined;
    world.emit(Gathered, { side: taker.side, relic });
  }
}

export function judgeRace(world: World): void {
  const race = world.single(Race);
  if (race.outcome) race.secondsSinceEnd += world.time.delta;
  if (race.outcome || race.galaxy.relics.length === 0) return;
  const [you, rival] = [shipOf(world, 'you').ship, shipOf(world, 'rival').ship];
  if (race.relics.size > 0 && Math.max(you.points, rival.points) < race.goal) return;
  race.outcome = you.points === rival.points ? 'draw' : you.points > rival.points ? 'you' : 'rival';
  you.route = [];
  rival.route = [];
  world.emit(Ended, race.outcome);
}
