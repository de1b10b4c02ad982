import { type Faces, RINGS, sidesOf, type TileDescription, type TileSetDescription } from './description.ts';

const COMPASS = ['north', 'northeast', 'east', 'southeast', 'south', 'southwest', 'west', 'northwest'];

/** Mirroring, east for west, comes before turning. */
export interface Pose {
  /** Steps clockwise, seen from above: quarter turns, or sixths for hexagons. */
  rotation: number;
  mirrored: boolean;
}

const isLid = (side: string) => side === 'up' || side === 'down';

/** Splits `stairs@north` into the socket and its bearing. Without a bearing, that is -1. */
function splitBearing(socket: string): [name: string, bearing: number] {
  const at = socket.lastIndexOf('@');
  const bearing = at < 0 ? -1 : COMPASS.indexOf(socket.slice(at + 1));
  return [bearing < 0 ? socket : socket.slice(0, at), bearing];
}

export const withoutBearing = (socket: string): string => splitBearing(socket)[0];

/** What a set's sockets meet, and what becomes of them when a tile is turned or mirrored. */
export class Sockets {
  readonly #grid: TileSetDescription['grid'];
  readonly #exclusive = new Set<string>();
  readonly #reverses = new Map<string, string>();
  readonly #partners = new Map<string, string>();

  constructor({ grid, sockets }: Pick<TileSetDescription, 'grid' | 'sockets'>) {
    this.#grid = grid;
    for (const { name, exclusive, reverse, meets } of sockets) {
      if (exclusive) this.#exclusive.add(name);
      if (reverse !== undefined) this.#reverses.set(name, reverse).set(reverse, name);
      if (meets !== undefined) this.#partners.set(name, meets).set(meets, name);
    }
  }

  isExclusive(socket: string): boolean {
    return this.#exclusive.has(withoutBearing(socket));
  }

  /** Facing sides are read in opposite directions, so `001` meets `100` and `sand|sea` meets `sea|sand`. */
  #reverseOf(socket: string): string {
    const declared = this.#reverses.get(socket);
    if (declared !== undefined || this.#partners.has(socket)) return declared ?? socket;
    const separator = /^\d+$/.test(socket) ? '' : '|';
    return socket.split(separator).reverse().join(separator);
  }

  /** The socket that the facing side needs. */
  partnerOf(socket: string, side: string): string {
    if (!isLid(side)) return this.#partners.get(socket) ?? this.#reverseOf(socket);
    const name = withoutBearing(socket);
    return (this.#partners.get(name) ?? name) + socket.slice(name.length);
  }

  /** The faces of a tile in `pose`, with their sockets. */
  posed(faces: Faces, pose: Pose): Faces {
    return moveFaces(this.#grid, faces, pose, (socket, side) => {
      if (!isLid(side)) return pose.mirrored ? this.#reverseOf(socket) : socket;
      const [name, bearing] = splitBearing(socket);
      if (bearing < 0) return socket;
      return `${name}@${COMPASS[((pose.mirrored ? 8 - bearing : bearing) + 2 * pose.rotation) % 8]}`;
    });
  }
}

/** Carries each face's names to where the face lies in `pose`. Every side of the grid gets a list. */
export function moveFaces(
  grid: TileSetDescription['grid'],
  faces: Faces,
  { rotation, mirrored }: Pose,
  change: (name: string, side: string) => string = (name) => name,
): Faces {
  const ring = RINGS[grid];
  const entries = sidesOf(grid).map((side, index) => {
    const unturned = isLid(side) ? side : ring[(index + ring.length - (rotation % ring.length)) % ring.length];
    const from = mirrored ? unturned.replace(/east|west/, (word) => (word === 'east' ? 'west' : 'east')) : unturned;
    return [side, (faces[from] ?? []).map((name) => change(name, side))];
  });
  return Object.fromEntries(entries);
}

export function withoutEmptyFaces(faces: Faces): Faces {
  return Object.fromEntries(Object.entries(faces).filter(([, names]) => names.length > 0));
}

/** A copy of a tile turned clockwise by `steps`, with its sockets, vetoes and art. Give it a name of its own. */
export function turnTile(set: TileSetDescription, tile: TileDescription, steps: number): TileDescription {
  const { length } = RINGS[set.grid];
  const pose = { rotation: ((steps % length) + length) % length, mirrored: false };
  return {
    ...structuredClone(tile),
    turn: ((tile.turn ?? 0) + pose.rotation) % length,
    faces: withoutEmptyFaces(new Sockets(set).posed(tile.faces, pose)),
    ...(tile.veto && { veto: withoutEmptyFaces(moveFaces(set.grid, tile.veto, pose)) }),
  };
}
