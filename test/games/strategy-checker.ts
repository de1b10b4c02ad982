// Judges a map by its tiles' names and the sockets in the TOML file alone. It shares no code with the generator.
import { readFileSync } from 'node:fs';
import { parse } from 'smol-toml';

const SIDES = ['north', 'east', 'south', 'west'];
const COLOURS = ['red', 'blue', 'gold', 'violet', 'teal', 'white'];
const PARTNERS = { inflow: 'outflow', outflow: 'inflow' };
const reversed = (socket) => socket.split('|').reverse().join('|');

function facesOf(tile) {
  if (!tile.corners) return SIDES.map((side) => tile[side] ?? tile.sides);
  return tile.corners.map((corner, index) => [...new Set([corner, tile.corners[(index + 1) % 4]])].join('|'));
}

const text = readFileSync(new URL('../../assets/tilesets/strategy/strategy.toml', import.meta.url), 'utf8');

/** By tile index. */
export const FORMS = parse(text).tiles.flatMap((tile) => {
  const [north, east, south, west] = facesOf(tile);
  const poses = [[north, east, south, west], ...(tile.mirror ? [[north, west, south, east].map(reversed)] : [])];
  return poses.flatMap((faces) =>
    Array.from({ length: tile.rotations ?? 1 }, (_, turns) => ({
      groups: tile.groups,
      colour: COLOURS.find((colour) => tile.groups.includes(colour)),
      faces: faces.map((_, side) => faces[(side - turns + 4) % 4]),
    })),
  );
});

/** The names of the rules that the map breaks. */
export function brokenRules({ width, height, region, tiles }, regions) {
  const cells = Array.from({ length: width * height }, (_, cell) => cell);
  const formAt = (cell) => FORMS[tiles[cell]];
  const next = (cell, side) => {
    const [x, y] = [(cell % width) + [0, 1, 0, -1][side], Math.floor(cell / width) + [-1, 0, 1, 0][side]];
    return x < 0 || y < 0 || x >= width || y >= height ? undefined : y * width + x;
  };
  const isOnePiece = (members, joins) => {
    const found = new Set(members.slice(0, 1));
    for (const cell of found) {
      for (const side of [0, 1, 2, 3])
        if (next(cell, side) !== undefined && joins(cell, side)) found.add(next(cell, side));
    }
    return members.every((cell) => found.has(cell));
  };
  const fits = (cell, side) => {
    const socket = formAt(cell).faces[side];
    if (next(cell, side) === undefined) return socket === 'sea';
    return formAt(next(cell, side)).faces[(side + 2) % 4] === (PARTNERS[socket] ?? reversed(socket));
  };

  const byRegion = Array.from({ length: regions }, (_, index) => cells.filter((cell) => region[cell] === index));
  const colours = byRegion.map((members) => members.map((cell) => formAt(cell).colour).filter(Boolean));
  const counts = colours.map((list) => list.length);
  const cities = cells.filter((cell) => formAt(cell).colour);
  const isContiguous = (members) =>
    members.length > 0 && isOnePiece(members, (cell, side) => region[next(cell, side)] === region[cell]);
  const holds = {
    regions: byRegion.flat().length === cells.length && byRegion.every(isContiguous),
    sockets: cells.every((cell) => [0, 1, 2, 3].every((side) => fits(cell, side))),
    gates: cities.every((cell) => formAt(cell).faces.includes('road')),
    oneColour: colours.every((list) => new Set(list).size <= 1),
    oneRegion: COLOURS.every((colour) => colours.filter((list) => list.includes(colour)).length <= 1),
    evenCities: Math.min(...counts) > 0 && Math.max(...counts) - Math.min(...counts) <= 1,
    connected: isOnePiece(cities, (cell, side) => formAt(cell).faces[side] === 'road'),
  };
  return Object.keys(holds).filter((rule) => !holds[rule]);
}
