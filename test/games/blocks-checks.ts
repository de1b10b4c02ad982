import { readdirSync, readFileSync } from 'node:fs';
import { filesFrom } from 'collapse-arcade';
import { parse } from 'smol-toml';
import { openSet } from '../../games/blocks/sets/block-set.ts';

// Checks of finished worlds that share no code with the solver or with the reader of tile sets.

export const folderOf = (name) => new URL(`../../assets/built/tilesets/${name}/`, import.meta.url);

export function openBuiltIn(name) {
  const files = readdirSync(folderOf(name)).map((file) => [file, readFileSync(new URL(file, folderOf(name)))]);
  return openSet(filesFrom(Object.fromEntries(files)), `${name}.toml`);
}

const RING = ['north', 'east', 'south', 'west'];
const COMPASS = ['north', 'northeast', 'east', 'southeast', 'south', 'southwest', 'west', 'northwest'];
const list = (value) => [value ?? []].flat();

/** The pairs of neighbours that the TOML's text does not allow. `names` has a form's name for each cell. */
export function misfits(toml, { width, height, depth }, names) {
  const { tiles, sockets = [] } = parse(toml);
  const forms = new Map();
  for (const tile of tiles) {
    for (let turn = 0; turn < (tile.rotations ?? 1); turn++) {
      const lid = (socket) =>
        socket.replace(/@(\w+)/, (_, point) => `@${COMPASS[(COMPASS.indexOf(point) + 2 * turn) % 8]}`);
      const form = {
        is: [tile.name, ...list(tile.groups)],
        up: list(tile.up).map(lid),
        down: list(tile.down).map(lid),
        veto: {},
      };
      RING.forEach((side, at) => {
        const corners = tile.corners && [...new Set([tile.corners[at], tile.corners[(at + 1) % 4]])].join('|');
        form[RING[(at + turn) % 4]] = list(tile[side] ?? corners ?? tile.sides);
        form.veto[RING[(at + turn) % 4]] = list(tile.veto?.[side] ?? tile.veto?.sides);
      });
      forms.set(tile.rotations > 1 ? `${tile.name} ${turn}` : tile.name, form);
    }
  }
  const plugs = sockets.filter((socket) => socket.meets);
  const partners = new Map(
    plugs.flatMap(({ name, meets }) => [
      [name, meets],
      [meets, name],
    ]),
  );
  const exclusive = sockets.filter((socket) => socket.exclusive).map((socket) => socket.name);
  const partnerOf = (socket) => partners.get(socket) ?? socket.split('|').reverse().join('|');
  const refuses = (form, side, other) => list(form.veto[side]).some((name) => other.is.includes(name));
  const fits = (a, side, b, facing) =>
    a[side].some((socket) => !exclusive.includes(socket) && b[facing].includes(partnerOf(socket))) &&
    !exclusive.some((socket) => a[side].includes(socket) && b[facing].includes(socket)) &&
    !refuses(a, side, b) &&
    !refuses(b, facing, a);

  const pairs = new Set();
  names.forEach((name, cell) => {
    if (cell % width < width - 1) pairs.add(`${name}/east/${names[cell + 1]}/west`);
    if (Math.floor(cell / width) % height < height - 1) pairs.add(`${name}/up/${names[cell + width]}/down`);
    if (cell < width * height * (depth - 1)) pairs.add(`${name}/south/${names[cell + width * height]}/north`);
  });
  return [...pairs].filter((pair) => {
    const [a, side, b, facing] = pair.split('/');
    return !fits(forms.get(a), side, forms.get(b), facing);
  });
}

/** A world as one box of voxels, with an empty rim so that steps never wrap. */
export function voxelsOf({ width, height, depth, tiles, side, blocks }) {
  const [across, high, deep] = [width * side + 4, height * side + 8, depth * side + 4];
  const colours = new Uint32Array(across * high * deep);
  tiles.forEach((tile, cell) => {
    const [x, y, z] = [cell % width, Math.floor(cell / width) % height, Math.floor(cell / width / height)];
    for (let row = 0; blocks[tile] && row < side * side; row++) {
      const at = 2 + x * side + across * (1 + y * side + (row % side) + high * (2 + z * side + Math.floor(row / side)));
      colours.set(blocks[tile].colours.subarray(row * side, (row + 1) * side), at);
    }
  });
  return { colours, up: across, south: across * high, high };
}

function flood(size, starts, steps, mayEnter) {
  const isReached = new Uint8Array(size);
  const queue = new Int32Array(size);
  let end = 0;
  const reach = (at) => {
    if (isReached[at] || !mayEnter(at)) return;
    isReached[at] = 1;
    queue[end++] = at;
  };
  for (const start of starts) reach(start);
  for (let next = 0; next < end; next++) for (const step of steps) reach(queue[next] + step);
  return isReached;
}

/** How many voxels are not joined, face to face, to the floor. */
export function countFloating({ colours, up, south }) {
  const floor = [];
  for (let row = up; row < colours.length; row += south) for (let x = 0; x < up; x++) floor.push(row + x);
  const isHeld = flood(colours.length, floor, [1, -1, up, -up, south, -south], (at) => colours[at] !== 0);
  let floating = 0;
  for (let at = 0; at < colours.length; at++) if (colours[at] && !isHeld[at]) floating++;
  return floating;
}

/**
 * Walks from one door, as someone three voxels wide and five tall who climbs one at a step and keeps off the bottom layer,
 * where the water is. Counts the cells with a door, and those whose doorstep was never reached.
 */
export function visitDoors({ colours, up, south, high }, doorColour, side) {
  const ways = [1, -1, south, -south];
  const heightOf = (at) => (Math.floor(at / up) % high) - 1;
  const canStand = (at) => {
    if (colours[at] || !colours[at - up] || colours[at + up] || heightOf(at) < side) return false;
    for (let rise = 1; rise < 5; rise++) {
      for (const way of ways) if (colours[at + rise * up + way]) return false;
      if (colours[at + rise * up]) return false;
    }
    return true;
  };
  const doors = new Map();
  for (let at = colours.indexOf(doorColour); at >= 0; at = colours.indexOf(doorColour, at + 1)) {
    const cell = [(at % up) - 2, heightOf(at), Math.floor(at / south) - 2]
      .map((value) => Math.floor(value / side))
      .join();
    const [x, z] = [(at % up) - 2, Math.floor(at / south) - 2].map((value) => (value % side) - (side - 1) / 2);
    const outwards = Math.abs(x) > Math.abs(z) ? Math.sign(x) : Math.sign(z) * south;
    doors.set(cell, [...(doors.get(cell) ?? []), ...[at + 2 * outwards].filter(canStand)]);
  }
  const steps = ways.flatMap((way) => [way - up, way, way + up]);
  const isReached = flood(colours.length, [...doors.values()][0] ?? [], steps, canStand);
  return {
    doors: doors.size,
    unreached: [...doors].filter(([, spots]) => !spots.some((at) => isReached[at])).map(([cell]) => cell),
  };
}
