import { type Body, GRAIN, type Move, makeMove, step } from '../movement.ts';
import { type Chunk, strideOf } from './chunk.ts';

/** What a route may ask of whoever runs it, in ticks. */
export interface Reflexes {
  /** Moves come at multiples of this. */
  beat: number;
  /** The least time from one move to the next: a multiple of `beat`. */
  reaction: number;
  /** Every obstacle is taken to start this much sooner and to end this much later. */
  slack: number;
}

/** A quarter of a second between moves, and 67 ms to spare on each side of an obstacle. */
export const HUMAN: Reflexes = { beat: 5, reaction: 15, slack: 4 };

export interface Waypoint {
  tick: number;
  move: Move;
}

/** Which moves to try, best first. */
export type Taste = (body: Body, tick: number) => readonly Move[];

export const MOVES: readonly Move[] = ['none', 'left', 'right', 'jump', 'roll'];
const WAIT: readonly Move[] = ['none'];

const keyOf = ({ lane, y, rise, roll }: Body, rest: number) =>
  (((Math.round(y / GRAIN) * 64 + Math.round(rise / GRAIN) + 40) * 64 + roll) * 16 + rest) * 4 + lane;

/** A depth-first search for ways to the end of one chunk. It remembers each state's fate from search to search. */
export class Router {
  private readonly fates: Map<number, boolean>[] = [];
  private readonly margin: number;
  private route: Waypoint[] = [];

  constructor(
    private readonly chunk: Chunk,
    private readonly reflexes = HUMAN,
    private readonly taste: Taste = () => MOVES,
  ) {
    this.margin = reflexes.slack * strideOf(chunk);
  }

  /** Whether the end can be reached from `body` before tick number `tick`, with no move for `rest` ticks. */
  leadsOn(body: Body, tick: number, rest = 0): boolean {
    if (tick >= this.chunk.ticks) return true;
    const { beat, reaction } = this.reflexes;
    const key = keyOf(body, rest);
    const slot = Math.floor(tick / beat);
    this.fates[slot] ??= new Map();
    const fates = this.fates[slot];
    const known = fates.get(key);
    if (known !== undefined) return known;
    for (const move of rest > 0 ? WAIT : this.taste(body, tick)) {
      const next = { lane: body.lane, y: body.y, rise: body.rise, roll: body.roll };
      if (!this.run(next, move, tick, beat)) continue;
      if (!this.leadsOn(next, tick + beat, Math.max(0, (move === 'none' ? rest : reaction) - beat))) continue;
      if (move !== 'none') this.route.push({ tick, move });
      fates.set(key, true);
      return true;
    }
    fates.set(key, false);
    return false;
  }

  /** The moves that reach the end, if any do. */
  routeFrom(body: Body, tick: number, rest = 0): Waypoint[] | undefined {
    this.fates.length = 0;
    this.route = [];
    return this.leadsOn(body, tick, rest) ? this.route.reverse() : undefined;
  }

  /** Makes a move and runs on for some ticks. False if the move is refused or anything is hit. */
  run(body: Body, move: Move, from: number, ticks: number): boolean {
    const { chunk, margin } = this;
    if (!makeMove(body, move, chunk, from, margin)) return false;
    for (let tick = from, end = Math.min(from + ticks, chunk.ticks); tick < end; tick++) {
      if (step(body, chunk, tick, false, margin)) return false;
    }
    return true;
  }
}
