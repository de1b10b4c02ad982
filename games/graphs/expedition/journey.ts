import { Random } from 'collapse-arcade';
import {
  canAfford,
  changed,
  type Encounter,
  encounterWith,
  FRESH,
  MYSTERIES,
  type Outcome,
  type Traveller,
} from './encounters.ts';
import { type Kind, type Length, layOutStops, type Stop } from './map.ts';

/** All that needs keeping. `moves` are picks from what was on offer: a way, then a deed, then a way… */
export interface Logbook {
  seed: string;
  length: Length;
  kinds: Kind[];
  moves: number[];
}

export interface Journey {
  log: Logbook;
  stops: Stop[];
  /** The stops reached, the present one last. */
  path: number[];
  /** The chests and doors that were opened. */
  unlocked: number[];
  traveller: Traveller;
  phase: 'fork' | 'encounter' | 'won' | 'lost';
  /** What came of the last deed. */
  outcome?: Outcome;
}

const POINTS = { health: 2, keys: 5 };

export const hereIn = ({ path }: Journey) => path[path.length - 1];

/** A map's mysteries come in a shuffled order, so that one seldom meets the same twice. */
export function encounterIn(journey: Journey): Encounter {
  const { seed, kinds } = journey.log;
  const order = new Random(seed).shuffle(MYSTERIES.map((_, index) => index));
  const met = journey.path.filter((stop) => kinds[stop] === 'mystery').length;
  return encounterWith(kinds[hereIn(journey)], journey.traveller, order[met % order.length]);
}

/** The journey after one more pick, or undefined if that is not on offer. */
export function pick(journey: Journey, move: number): Journey | undefined {
  const { log, stops, path, phase } = journey;
  const here = hereIn(journey);
  const moved = { ...journey, log: { ...log, moves: [...log.moves, move] } };
  if (phase === 'fork') {
    const to = stops[here].next[move];
    return to === undefined ? undefined : { ...moved, path: [...path, to], phase: 'encounter', outcome: undefined };
  }
  const choice = phase === 'encounter' ? encounterIn(journey).choices[move] : undefined;
  if (!choice || !canAfford(journey.traveller, choice)) return undefined;
  const outcome = choice.orElse && new Random(`${log.seed} ${here}`).chance(0.5) ? choice.orElse : choice;
  const traveller = changed(journey.traveller, outcome.change);
  const next = traveller.health === 0 ? 'lost' : stops[here].next.length === 0 ? 'won' : 'fork';
  const unlocked = traveller.keys < journey.traveller.keys ? [...journey.unlocked, here] : journey.unlocked;
  return { ...moved, traveller, unlocked, outcome, phase: next };
}

/** Plays a logbook from the start, for as long as its moves make sense. */
export function replay(log: Logbook): Journey {
  let journey: Journey = {
    log: { ...log, moves: [] },
    stops: layOutStops(log.length),
    path: [0],
    unlocked: [],
    traveller: FRESH,
    phase: 'fork',
  };
  for (const move of log.moves) {
    const next = pick(journey, move);
    if (!next) break;
    journey = next;
  }
  return journey;
}

export function stillReachable(journey: Journey): Set<number> {
  const reachable = new Set([hereIn(journey)]);
  for (const stop of reachable) for (const next of journey.stops[stop].next) reachable.add(next);
  return reachable;
}

export const scoreOf = ({ gold, health, keys }: Traveller) => gold + POINTS.health * health + POINTS.keys * keys;
