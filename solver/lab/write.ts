import { FIGURES, type Figure } from './catalog.ts';
import { type Fit, PHASES, type Point, type Report, type Series } from './report.ts';

const FORMAT_VERSION = 1;

/** Slow to make, so it is made once, and only when needed. */
let numbers: Intl.NumberFormat | undefined;

/** Three significant digits, with thousands separators. */
function rounded(value: number): string {
  numbers ??= new Intl.NumberFormat('en', { maximumFractionDigits: 6 });
  return numbers.format(Number(value.toPrecision(3)));
}

function scaled(value: number, base: number, units: readonly string[]): string {
  const power = Math.max(0, Math.min(Math.floor(Math.log(value * 1.0005) / Math.log(base)), units.length - 1));
  return rounded(value / base ** power) + units[power];
}

/** A time in milliseconds or one of the `FIGURES`, for people to read. */
export function describeFigure(figure: Figure | 'ms', value: number): string {
  if (figure === 'ms') return scaled(value, 1000, [' ms', ' s']);
  if (figure === 'finishRate') return `${Math.round(100 * value)}%`;
  return scaled(value, 1000, figure === 'memoryBytes' ? [' B', ' kB', ' MB', ' GB'] : ['', 'k', 'M', 'G']);
}

export function describeFit(fit?: Fit): string {
  if (!fit) return 'unknown';
  const { size, basis } = fit;
  if (basis === 'then stuck') return `${size}, then stuck`;
  return { interpolated: '', extrapolated: 'about ', 'at least': 'at least ' }[basis] + size;
}

type Cell = string | number | undefined;

/** Text is always quoted, and marked as text where a spreadsheet would take it for a formula. */
function csvCell(value: Cell): string {
  if (value === undefined) return '';
  if (typeof value === 'number') return String(Number.isInteger(value) ? value : Number(value.toPrecision(5)));
  return `"${value.replace(/^(?=\s*[=+\-@]|[\t\r])/, "'").replaceAll('"', '""')}"`;
}

function csvRow(report: Report, series: Series, point: Point): Record<string, Cell> {
  const { experiment, subject, unit, seed, repeats, cap, startedAt } = report;
  const { size, x, runs, finished, failure, ms, phaseMs, figures } = point;
  return {
    ...{ experiment, subject, series: series.name, size, x, unit, runs, finished, failure },
    ...{ medianMs: ms?.median, minMs: ms?.min, maxMs: ms?.max },
    ...Object.fromEntries(PHASES.map((phase) => [`${phase}Ms`, phaseMs?.[phase]])),
    ...Object.fromEntries((Object.keys(FIGURES) as Figure[]).map((figure) => [figure, figures[figure]])),
    ...{ exponent: series.exponent, inOneFrame: describeFit(series.fits.frame) },
    ...{ inOneSecond: describeFit(series.fits.second), seed, repeats, cap, startedAt },
    ...report.machine,
  };
}

/** The text of a file: CSV with a row for each point, or JSON. Both note the machine. */
export function writeReports(reports: readonly Report[], format: 'csv' | 'json'): string {
  if (format === 'json') return `${JSON.stringify({ version: FORMAT_VERSION, reports }, undefined, 2)}\n`;
  const rows = reports.flatMap((report) =>
    report.series.flatMap((series) => series.points.map((point) => csvRow(report, series, point))),
  );
  const columns = [...new Set(rows.flatMap((row) => Object.keys(row)))];
  const lines = [columns, ...rows.map((row) => columns.map((column) => row[column]))];
  // Without the byte-order mark, spreadsheets garble the × of a size.
  return `\ufeff${lines.map((cells) => `${cells.map(csvCell).join()}\r\n`).join('')}`;
}
