import { component, type DataOf, type Entity, gameEvent, type Point, type World } from '../../engine/index.ts';
import type { Body, Hole, Relic, Star } from './bodies.ts';
import type { Galaxy } from './scatter.ts';

export type Side = 'you' | 'rival';

/** A relic, or a spot in open space. */
type Waypoint = Relic | (Point & { kind?: undefined });

const NO_GALAXY: Galaxy = {
  cellSize: 1,
  bounds: { x: 0, y: 0, width: 1, height: 1 },
  stars: [],
  holes: [],
  relics: [],
};

export const Race = component('Race', () => ({
  galaxy: NO_GALAXY,
  /** The relics still to be had. One that is yet to be shown has `NONE`. */
  relics: new Map<Relic, Entity>(),
  /** The bodies that are yet to be shown, and the entities of earlier galaxies' bodies that are yet to go. */
  arriving: [] as (Star | Hole | Relic)[],
  leaving: [] as Entity[],
  /** The points that win. */
  goal: 0,
  /** The rival waits for the player's first order. */
  started: false,
  outcome: undefined as Side | 'draw' | undefined,
  secondsSinceEnd: 0,
  selected: undefined as Body | undefined,
  /** Whether planets are close enough to the eye to be shown and picked. */
  showsPlanets: true,
}));

export const Ship = component('Ship', () => ({
  side: 'you' as Side,
  /** In world units a second, in open space. */
  speed: 0,
  points: 0,
  route: [] as Waypoint[],
  /** Seconds of slingshot left, and the star that gave it, which cannot give another straight after. */
  boost: 0,
  lastStar: undefined as Star | undefined,
  inWell: false,
}));

/** Marks a star, a black hole or a relic. */
export const Scattered = component('Scattered', () => ({}));

/** Marks whatever else belongs to one galaxy, and goes with it. */
export const InGalaxy = component('InGalaxy', () => ({}));

export const Selected = gameEvent('Selected');
export const Ordered = gameEvent<Point>('Ordered');
export const Boosted = gameEvent<Side>('Boosted');
export const Dragged = gameEvent<Side>('Dragged');
export const Gathered = gameEvent<{ side: Side; relic: Relic }>('Gathered');
export const Ended = gameEvent<Side | 'draw'>('Ended');
export const RematchAsked = gameEvent('RematchAsked');

export function shipOf(world: World, side: Side): { entity: Entity; ship: DataOf<typeof Ship> } {
  const [entity] = world.query(Ship).filter((each) => world.get(each, Ship).side === side);
  return { entity, ship: world.get(entity, Ship) };
}
