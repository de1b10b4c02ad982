// States the rules of a galaxy afresh, and imports nothing from the generator.

const cellsApart = (a, b) => Math.max(Math.abs(a.column - b.column), Math.abs(a.row - b.row));

/** Every way in which a galaxy breaks its recipe. */
export function faultsOf({ size, stars: starsAsked, holes: holesAsked, density, spacing, noise }, galaxy): string[] {
  const { stars, holes, relics } = galaxy;
  const bodies = [...stars, ...holes, ...relics];
  const cellCount = size.width * size.height;
  const mostStars = Math.min(starsAsked, cellCount);
  const mostHoles = Math.min(holesAsked, cellCount - mostStars);
  const swallowed = holes.reduce((sum, hole) => sum + hole.starsSwallowed, 0);
  const side = 48 * spacing;
  const strayOf = ({ x, y, column, row }) => Math.hypot(x / side - column - 0.5, y / side - row - 0.5);
  const isOnGrid = ({ column, row }) => column >= 0 && column < size.width && row >= 0 && row < size.height;
  const starCells = new Set(stars.map(({ column, row }) => column + row * size.width));
  const starless = Array.from({ length: cellCount }, (_, cell) => cell)
    .filter((cell) => !starCells.has(cell))
    .map((cell) => ({ column: cell % size.width, row: Math.floor(cell / size.width) }));
  const cellsBeyond = (reach) => starless.filter((cell) => holes.every((hole) => cellsApart(hole, cell) > reach));

  const rules = {
    'a body is off the grid': bodies.every(isOnGrid),
    'two bodies share a cell': new Set(bodies.map(({ column, row }) => `${column} ${row}`)).size === bodies.length,
    'a body strays too far': bodies.every((body) => strayOf(body) <= noise + 1e-9),
    'stars are not accounted for': stars.length + swallowed === mostStars,
    'too many black holes': holes.length <= mostHoles,
    'another black hole would fit': holes.length >= mostHoles || cellsBeyond(2).length === 0,
    'black holes are too close': holes.every((a) => holes.every((b) => a === b || cellsApart(a, b) >= 3)),
    'a black hole has a neighbour': holes.every((hole) => bodies.every((body) => cellsApart(hole, body) !== 1)),
    'a star has over three planets': stars.every(({ planets }) => planets.length <= 3),
    'planets share an orbit': stars.every(
      ({ planets }) => new Set(planets.map(({ orbit }) => orbit)).size === planets.length,
    ),
    'the relics do not match the density': isLikely(relics.length, cellsBeyond(1).length, density),
  };
  return Object.keys(rules).filter((fault) => !rules[fault]);
}

/** Within five standard deviations, and exact where the chance is 0 or 1. */
function isLikely(hits, tries, chance) {
  const deviation = Math.sqrt(tries * chance * (1 - chance));
  return Math.abs(hits - tries * chance) <= (deviation > 0 ? 5 * deviation + 1 : 0);
}
