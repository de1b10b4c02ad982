import { lab } from 'collapse-arcade';
import { useMemo, useRef, useState } from 'preact/hooks';
import { Chart } from '../../shared/chart.tsx';
import { bind, Segmented } from '../../shell/index.ts';
import { dataOf, optionsFor, type Quantity } from '../plot.ts';

const HINTS: Record<lab.Figure, string> = {
  entropyCalculations: "How often a cell's uncertainty was worked out, to rank it.",
  maskCalculations: "How often a cell's options were turned into what they allow beside it.",
  cellsScanned: 'Cells looked at in search of the next one to decide.',
  contradictions: 'How often no tile fitted a cell.',
  memoryBytes:
    "The solver's working memory, with its look-up tables. The largest sets go without those, and are slower.",
  finishRate: 'The share of runs that made a whole map within their part of the time cap.',
};

function Plot({
  report,
  quantity,
  title,
  height,
}: {
  report: lab.Report;
  quantity: Quantity;
  title: string;
  height: number;
}) {
  const latest = useRef(report);
  latest.current = report;
  const options = useMemo(() => optionsFor(() => latest.current, quantity), [report.startedAt, quantity]);
  const data = useMemo(() => dataOf(report, quantity), [report, quantity]);
  const label = `${title}, against size. The figures are under “Every measurement”.`;
  return (
    <div data-chart={title}>
      <Chart {...{ label, height, options, data }} />
    </div>
  );
}

export function TimeChart({ report }: { report: lab.Report }) {
  const title = `Time to make one ${report.unit === 'rows' ? 'chunk' : 'map'}`;
  return (
    <section class="lab-card">
      <h3>{title}</h3>
      <Plot report={report} quantity="ms" title={title} height={390} />
      <p class="hint">
        Lower is faster. The dashed line is one 60 Hz frame, 16.7 ms. Dots are medians; bands span the fastest to the
        slowest run. At exponent 1, twice the {report.unit} take twice the time; at 2, four times.
      </p>
    </section>
  );
}

export function FigureChart({ report }: { report: lab.Report }) {
  const { figures } = lab.EXPERIMENTS[report.experiment];
  const figure = bind(...useState(figures[0]));
  const title = lab.FIGURES[figure.value];
  const options = figures.map((value) => ({ value, label: lab.FIGURES[value] }));
  const zeros = report.series.filter(
    ({ points }) => points.length > 0 && points.every((point) => !point.figures[figure.value]) && points[0].ms,
  );
  return (
    <section class="lab-card">
      <h3>{title}</h3>
      {options.length > 1 && <Segmented label="Show" value={figure} options={options} />}
      <Plot report={report} quantity={figure.value} title={title} height={280} />
      <p class="hint">
        {HINTS[figure.value]} {zeros.length > 0 && `None at any size: ${zeros.map(({ name }) => name).join(', ')}.`}
      </p>
    </section>
  );
}
