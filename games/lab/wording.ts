import { lab } from 'collapse-arcade';

const dates = new Intl.DateTimeFormat('en', { dateStyle: 'medium', timeStyle: 'short' });

export type Budget = keyof typeof lab.BUDGETS;

export const BUDGET_NAMES: Record<Budget, string> = { frame: 'one frame', second: 'one second' };

const THINGS: Record<lab.Report['unit'], string> = {
  cells: 'large a map',
  tiles: 'large a tile set',
  rows: 'long a chunk',
};

export const answerHeading = ({ unit }: lab.Report) => `How ${THINGS[unit]} fits, here?`;

/** The fastest line against the slowest, at the largest size that every line with a time reached. */
export function contrastOf({ experiment, series }: lab.Report) {
  const timed = series.filter(({ points }) => points.some(({ ms }) => ms));
  if (!lab.EXPERIMENTS[experiment].takesSample || timed.length < 2) return undefined;
  const at = timed[0].points.findLastIndex((_, at) => timed.every(({ points }) => points[at]?.ms));
  if (at < 0) return undefined;
  const msOf = ({ points }: lab.Series) => points[at].ms?.median ?? 0;
  const ranked = timed.toSorted((a, b) => msOf(a) - msOf(b));
  const [fastest, slowest] = [ranked[0], ranked[ranked.length - 1]];
  const ratio = Number((msOf(slowest) / msOf(fastest)).toPrecision(2)).toLocaleString('en');
  return { size: fastest.points[at].size, ratio, fastest: fastest.name, slowest: slowest.name };
}

export const AXIS_TITLES: Record<lab.Report['unit'], string> = {
  cells: 'Map size',
  tiles: 'Tiles in the set',
  rows: 'Rows in a chunk',
};

export const BASES: Record<lab.Fit['basis'], string> = {
  interpolated: 'read off the chart',
  extrapolated: 'estimated from the trend',
  'at least': 'or more',
  'then stuck': 'larger ones mostly got stuck',
};

export function provenance({ machine, startedAt, repeats, cap, seed, progress }: lab.Report): string[] {
  const when = dates.format(new Date(startedAt));
  const method = `${repeats} repeats, at most ${cap} s a point, seed ${seed}`;
  return [`${progress ? 'Unfinished. ' : ''}Measured ${when}; ${method}.`, Object.values(machine).join('; ')];
}

export const titleOf = ({ experiment, subject }: lab.Report) => `${lab.EXPERIMENTS[experiment].title}, on ${subject}`;
