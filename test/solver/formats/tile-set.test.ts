import {
  allowedNeighbours,
  checkTileSet,
  compileTileSet,
  FileError,
  grid,
  parseTileSet,
  sidesOf,
  solve,
  turnTile,
  writeTileSet,
} from 'collapse-arcade';
import fc from 'fast-check';
import { describe, expect, test } from 'vitest';
import { lanes } from './fixtures.ts';

const compile = (body) => compileTileSet(parseTileSet(`version = 1\n${body}`));
const beside = ({ rules }, name, side) =>
  Array.from(allowedNeighbours(rules, rules.names.indexOf(name), side), (tile) => rules.names[tile]);

describe('sockets', () => {
  test('facing sides fit when they share a socket', () => {
    const set = compile(`tiles = [
      { name = "a", east = ["x", "y"] }, { name = "b", west = "y" }, { name = "c", west = ["z", "x"] },
      { name = "d", west = "z" }]`);
    expect(beside(set, 'a', 'east')).toEqual(['b', 'c']);
    expect(beside(set, 'c', 'west')).toEqual(['a']);
  });

  test.each([
    ['001', '100', ''],
    ['sand|sea', 'sea|sand', ''],
    ['left', 'right', 'sockets = [{ name = "right", reverse = "left" }]'],
    ['stud', 'hollow', 'sockets = [{ name = "stud", meets = "hollow" }]'],
  ])('%s meets %s, and not itself', (socket, partner, sockets) => {
    const set = compile(`${sockets}
      tiles = [{ name = "a", sides = "${socket}" }, { name = "b", sides = "${partner}" }]`);
    expect([beside(set, 'a', 'east'), beside(set, 'b', 'north')]).toEqual([['b'], ['a']]);
  });

  test('two faces with one exclusive socket never meet, and it makes nothing fit', () => {
    const set = compile(`sockets = [{ name = "door", exclusive = true }]
      tiles = [{ name = "door", sides = ["wall", "door"] }, { name = "wall", sides = "wall" },
        { name = "lone", sides = "door" }]`);
    expect(beside(set, 'door', 'east')).toEqual(['wall']);
    expect(beside(set, 'lone', 'east')).toEqual([]);
  });

  test('a veto holds from both sides, on its own face only, and turns with its tile', () => {
    const set = compile(`tiles = [{ name = "fire", sides = "x", veto.north = "wet", rotations = 2 },
      { name = "pond", groups = "wet", sides = "x" }]`);
    expect(beside(set, 'pond', 'south')).toEqual(['fire 1', 'pond']);
    expect(beside(set, 'fire 1', 'east')).toEqual(['fire 0', 'fire 1']);
    expect(beside(set, 'pond', 'east')).toEqual(['fire 0', 'fire 1', 'pond']);
  });

  test('a mirrored slope of a side view keeps its sky up and joins the original at the top', () => {
    const set = compile(`tiles = [
      { name = "slope", mirror = true, north = "sky", east = "0011", south = "soil", west = "1000" }]`);
    expect(set.forms[1].faces).toEqual({ north: ['sky'], east: ['0001'], south: ['soil'], west: ['1100'] });
    expect(beside(set, 'slope 0', 'east')).toEqual(['slope 0m']);
  });

  test('corners become sockets, and hexagons turn by sixths', () => {
    const { forms } = compile(`grid = "hex"
      tiles = [{ name = "cape", rotations = 6, corners = ["a", "b", "b", "b", "b", "b"] }]`);
    expect(forms[1].faces).toMatchObject({ northeast: ['b|a'], east: ['a|b'], northwest: ['b'] });
  });

  test('a bearing on a lid turns and mirrors with its block', () => {
    const set = compile(`grid = "cube"
      tiles = [{ name = "stairs", rotations = 4, mirror = true, up = "well@east" }, { name = "top", down = "well@south" }]`);
    expect(beside(set, 'top', 'down')).toEqual(['stairs 1', 'stairs 3m']);
  });
});

test('the set in the manual solves under its constraints', () => {
  const { rules, constraints, forms } = compileTileSet(parseTileSet(lanes));
  const { status, tiles } = solve({ topology: grid({ width: 9, height: 7 }), rules, constraints }, { seed: 1 });
  expect(status).toBe('done');
  for (let x = 0; x < 9; x++) expect(forms[tiles[x]].faces.north).toEqual(['grass']);
  expect(checkTileSet(parseTileSet(lanes))).toEqual([]);
});

test('a declared count spreads its tiles unless told not to', () => {
  const firstRow = (spread) => {
    const { rules, constraints } =
      compile(`tiles = [{ name = "rare", sides = "x", weight = 1e9 }, { name = "b", sides = "x" }]
      constraints = [{ kind = "count", tiles = "rare", max = 4, spread = ${spread} }]`);
    const problem = { topology: grid({ width: 4, height: 50 }), rules, constraints };
    return solve(problem, { seed: 1, traversal: 'horizontal' }).tiles.slice(0, 4).join('');
  };
  expect([firstRow(false), firstRow(true)]).toEqual(['0000', '1111']);
});

describe('any set', () => {
  const name = fc.string({ unit: 'grapheme', minLength: 1, maxLength: 4 }).map((text) => `n${text}.`.normalize());
  const socket = fc.constantFrom('a', 'b', '01', '10', 'a|b', 'b|a', 'x@east', 'only');
  const sets = fc.constantFrom('square', 'hex', 'cube').chain((shape) => {
    const faces = (item) => fc.dictionary(fc.constantFrom(...sidesOf(shape)), fc.array(item, { minLength: 1 }));
    const tile = fc.record(
      {
        ...{ name, faces: faces(socket), veto: faces(fc.constant('all')), groups: fc.constant(['all']) },
        ...{ weight: fc.double({ min: 0, max: 9, noNaN: true }), rotations: fc.integer({ min: 1, max: 4 }) },
        ...{ mirror: fc.boolean(), model: name, turn: fc.nat(3) },
      },
      { requiredKeys: ['name', 'faces', 'groups'] },
    );
    return fc.record({
      grid: fc.constant(shape),
      sockets: fc.constant([{ name: 'only', colour: '#ff0000', exclusive: true }]),
      tiles: fc.uniqueArray(tile, { minLength: 1, maxLength: 5, selector: (item) => item.name }),
    });
  });
  const holds = (check) => fc.assert(fc.property(sets, check), { seed: 1, numRuns: 60 });

  test('reads back as it was written', () => holds((set) => void expect(parseTileSet(writeTileSet(set))).toEqual(set)));

  test('allows a pair from one side exactly when it does from the other', () =>
    holds((set) => {
      const { rules } = compileTileSet(set);
      const pairs = (side) =>
        rules.names.flatMap((_, tile) => Array.from(allowedNeighbours(rules, tile, side), (other) => [tile, other]));
      const seenFromWest = pairs('west').map((pair) => pair.reverse());
      expect(seenFromWest.sort()).toEqual(pairs('east').sort());
    }));

  test('turns a copy of a tile as it turns its forms', () =>
    holds((set) => {
      const tile = { ...set.tiles[0], rotations: 4, mirror: false };
      const form = compileTileSet({ ...set, tiles: [tile] }).forms[3];
      const [copy] = compileTileSet({ ...set, tiles: [turnTile(set, tile, 3)] }).forms;
      expect([copy.faces, copy.veto, copy.rotation]).toEqual([form.faces, form.veto, form.rotation]);
    }));
});

describe('mistakes', () => {
  test.each([
    ['weight = 6', 'wieght = 6', '7: "wieght" is not a known key; did you mean "weight"?'],
    ['weight = 6', 'weight = -1', '7: "weight" must be a number from 0 up, not -1'],
    ['weight = 6', 'weight = "1,250"', '7: "weight" is "1,250", which could mean 1.250 or 1250'],
    ['weight = 6', 'weight = 0,5', 'write a number with a decimal point'],
    ['rotations = 4', 'rotations = 5', '23: "rotations" must be a whole number from 1 to 4, not 5'],
    ['north = "bend"', 'north = "bedn"', '27: there is no tile or group named "bedn"; did you mean "bend"?'],
    ['sockets = "road"', 'sockets = [\n"road",\n"raod"]', '37: there is no socket named "raod"'],
    ['name = "bend"', 'name = "grass"', '20: two tiles are named "grass"'],
    ['kind = "border"', 'kind = "edge"', '30: "kind" must be one of pin, border, ground, count, longest-run,'],
    ['version = 1', 'version = 2', '1: "version" must be 1, the newest'],
    ['version = 1', '', '"version" is missing'],
    ['weight = 6', 'art = 6', 'lanes.toml:7: the art of "grass" is a frame\'s number, but the set has no [sheet]'],
  ])('%s as %s names the line and the cause', (right, wrong, message) => {
    const parse = () => parseTileSet(lanes.replace(right, wrong), 'lanes.toml');
    expect(parse).toThrow(FileError);
    expect(parse).toThrow(message);
  });

  test('a check names the face that nothing fits, and the tiles that it takes with it', () => {
    const set = parseTileSet(`version = 1
      tiles = [{ name = "lawn", sides = "grass" }, { name = "gate", sides = "grass", east = "grsas", west = "path" },
        { name = "lane", sides = "grass", east = "path" }]`);
    expect(checkTileSet(set).map(({ tile, side, message }) => [tile, side, message])).toEqual([
      ['gate', 'east', 'nothing fits the east face of "gate", which needs the socket "grsas"; did you mean "grass"?'],
      ['gate', undefined, '"gate" can never be placed away from the map\'s edge: nothing fits its east face'],
      ['lane', undefined, expect.stringContaining('its east face fits only gate')],
    ]);
  });

  test('the ground needs nothing below it', () => {
    const text = `version = 1
      tiles = [{ name = "soil", sides = "soil", north = "air", south = [] }, { name = "air", sides = "air" }]`;
    expect(checkTileSet(parseTileSet(text))).toHaveLength(2);
    expect(checkTileSet(parseTileSet(`${text}\nconstraints = [{ kind = "ground", tiles = "soil" }]`))).toEqual([]);
  });
});
