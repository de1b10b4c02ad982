// What the kernel needs in order to propagate by counting: see `assembly/counts.ts` and `assembly/strike.ts`.

import { type Lists, positionsByKey } from '../core/lists.ts';
import type { Relation } from '../core/rules.ts';
import { oppositeSide } from '../core/sides.ts';

const SIDES = 4;
/** A count is a byte, and a counter's number is two. */
const LARGEST_SOCKET = 255;
const MOST_SOCKETS = 2 ** 16;

/** Rules in which each tile has one socket per side, and fits exactly the tiles that need that socket. */
export interface Sockets {
  /** Per socket: how many tiles have it, and on which side. */
  sizes: number[];
  sides: number[];
  /** The socket of each tile on each side, at `tile * 4 + side`. */
  ofTiles: Uint16Array;
  /** Per socket, the tiles across the edge that need it, each as `tile * 4 +` the side on which it does. */
  needs: Lists;
}

/** Undefined where some tile fits two sockets of one side, or where the kernel's counters would be too small. */
export function findSockets(relations: readonly Relation[]): Sockets | undefined {
  const tileCount = relations[0].classOf.length;
  const ofTiles = new Uint16Array(tileCount * SIDES);
  // Sockets 0 to 3 belong to no tile. They are the ones needed by a tile that fits nothing on some side.
  const sizes = [0, 0, 0, 0];
  const sides = [0, 1, 2, 3];
  const needed = new Int32Array(tileCount * SIDES);
  for (let at = 0; at < needed.length; at++) needed[at] = oppositeSide(at % SIDES);

  for (let side = 0; side < SIDES; side++) {
    const { classOf, allowed } = relations[side];
    const socketOfClass = new Int32Array(allowed.starts.length);
    for (let tile = 0; tile < tileCount; tile++) {
      const index = classOf[tile];
      if (socketOfClass[index] === 0) {
        socketOfClass[index] = sizes.push(0) - 1;
        sides.push(side);
        for (let item = allowed.starts[index]; item < allowed.starts[index + 1]; item++) {
          const at = allowed.items[item] * SIDES + oppositeSide(side);
          if (needed[at] >= SIDES) return undefined;
          needed[at] = socketOfClass[index];
        }
      }
      ofTiles[tile * SIDES + side] = socketOfClass[index];
      sizes[socketOfClass[index]]++;
    }
  }
  const needs = positionsByKey(needed, sizes.length);
  const fits = (size: number, socket: number) =>
    Math.max(size, needs.starts[socket + 1] - needs.starts[socket]) <= LARGEST_SOCKET;
  return sizes.length <= MOST_SOCKETS && sizes.every(fits) ? { sizes, sides, ofTiles, needs } : undefined;
}

/** A need is its tile's four sockets, the one facing the need first, then the tile's byte and bit in a set. */
const NEED_FIELDS = 6;

export function layOutCounters({ sizes, sides, ofTiles, needs }: Sockets) {
  // The counters are searched for zeros a vector at a time, so the ones that pad the last must not be zero.
  const full = new Uint8Array(Math.ceil(sizes.length / 16) * 16).fill(1);
  full.set(sizes);

  // A socket is the offset of its first need in bytes, then the number of its needs below its side.
  const sockets = new Int32Array(2 * sizes.length);
  for (let socket = 0; socket < sizes.length; socket++) {
    sockets[2 * socket] = needs.starts[socket] * NEED_FIELDS * Uint16Array.BYTES_PER_ELEMENT;
    sockets[2 * socket + 1] = (needs.starts[socket + 1] - needs.starts[socket]) | (sides[socket] << 16);
  }

  const fields = new Uint16Array(needs.items.length * NEED_FIELDS);
  for (let need = 0, at = 0; need < needs.items.length; need++) {
    const tileAndSide = needs.items[need];
    const tile = tileAndSide >> 2;
    for (let turn = 0; turn < SIDES; turn++) fields[at++] = ofTiles[tileAndSide ^ turn];
    fields[at++] = tile >> 3;
    fields[at++] = 1 << (tile & 7);
  }
  return { full, ofTiles, sockets, needs: fields };
}
