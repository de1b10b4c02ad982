import { EXPERIMENTS, FIGURES } from './catalog.ts';
import { PHASES, type Point, type Report } from './report.ts';
import { describeFigure, describeFit } from './write.ts';

function aligned(rows: readonly (readonly string[])[]): string[] {
  const widths = rows[0].map((_, column) => Math.max(...rows.map((row) => row[column].length)));
  const pad = (cell: string, column: number) => (column ? cell.padStart(widths[column]) : cell.padEnd(widths[column]));
  return rows.map((row) => row.map(pad).join('  ').trimEnd());
}

function sharesOf({ phaseMs }: Partial<Point> = {}): string[] {
  const total = PHASES.reduce((sum, phase) => sum + (phaseMs?.[phase] ?? 0), 0);
  return PHASES.map((phase) => (phaseMs ? `${Math.round((100 * phaseMs[phase]) / total)}%` : ''));
}

/** A report as lines of plain text: every point, and then what each series comes to. */
export function tabulate(report: Report): string[] {
  const { title, figures } = EXPERIMENTS[report.experiment];
  const points = report.series.flatMap(({ name, points }) =>
    points.map(({ size, ms, runs, finished, failure, figures: values }, index) => [
      index === 0 ? name : '',
      size,
      ms ? describeFigure('ms', ms.median) : (failure ?? ''),
      ms ? `${describeFigure('ms', ms.min)} to ${describeFigure('ms', ms.max)}` : '',
      `${finished} of ${runs}`,
      ...figures.map((figure) => (values[figure] === undefined ? '' : describeFigure(figure, values[figure]))),
    ]),
  );
  const summaries = report.series.map(({ name, exponent, fits, points }) => {
    const largest = points.findLast(({ phaseMs }) => phaseMs);
    const answers = [describeFit(fits.frame), describeFit(fits.second)];
    return [name, exponent?.toFixed(2) ?? '', ...answers, largest?.size ?? '', ...sharesOf(largest)];
  });
  const figureNames = figures.map((figure) => FIGURES[figure].toLowerCase());
  const phaseNames = PHASES.map((phase) => phase.replace('setUp', 'set up'));
  return [
    `${title}, on ${report.subject}`,
    '',
    ...aligned([['', 'size', 'median', 'spread', 'finished', ...figureNames], ...points]),
    '',
    ...aligned([['', 'exponent', 'in one frame', 'in one second', 'time at', ...phaseNames], ...summaries]),
  ];
}
