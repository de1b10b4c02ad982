import { lab } from 'collapse-arcade';
import type { ComponentChildren } from 'preact';
import { useState } from 'preact/hooks';
import { colourOf } from '../plot.ts';

function Table({ label, columns, children }: { label: string; columns: string[]; children: ComponentChildren }) {
  return (
    // biome-ignore lint/a11y/noNoninteractiveTabindex: a keyboard can scroll only what it can focus
    <section class="lab-table" aria-label={label} tabIndex={0}>
      <table>
        <thead>
          <tr>
            {columns.map((column) => (
              <th key={column} scope="col">
                {column}
              </th>
            ))}
          </tr>
        </thead>
        <tbody>{children}</tbody>
      </table>
    </section>
  );
}

/** Why a line stops short, if it does. */
function endOf({ points }: lab.Series): string {
  const last = points.at(-1);
  return last?.finished === 0 ? ` At ${last.size}: ${last.failure}.` : '';
}

export function Summary({ report }: { report: lab.Report }) {
  return (
    <section class="lab-card lab-summary">
      <h3>Line by line</h3>
      <Table label="What each line comes to" columns={['Line', 'Exponent', 'In one frame', 'In one second']}>
        {report.series.map((series, index) => (
          <tr key={series.name}>
            <th scope="row">
              <b style={{ color: colourOf(report, index) }}>{series.name}</b>{' '}
              <span class="hint">{series.note + endOf(series)}</span>
            </th>
            <td>{series.exponent?.toFixed(2) ?? 'unknown'}</td>
            <td>{lab.describeFit(series.fits.frame)}</td>
            <td>{lab.describeFit(series.fits.second)}</td>
          </tr>
        ))}
      </Table>
    </section>
  );
}

function MeasurementTable({ report }: { report: lab.Report }) {
  const { figures } = lab.EXPERIMENTS[report.experiment];
  const columns = ['Line', 'Size', 'Finished', 'Fastest', 'Median', 'Slowest'];
  const cell = (quantity: lab.Figure | 'ms', value?: number) => (
    <td>{value === undefined ? '' : lab.describeFigure(quantity, value)}</td>
  );
  return (
    <Table label="Every point" columns={[...columns, ...figures.map((figure) => lab.FIGURES[figure])]}>
      {report.series.flatMap(({ name, points }) =>
        points.map((point) => (
          <tr key={name + point.x}>
            <th scope="row">{name}</th>
            <td>{point.size}</td>
            <td title={point.failure}>{`${point.finished} of ${point.runs}`}</td>
            {[point.ms?.min, point.ms?.median, point.ms?.max].map((ms) => cell('ms', ms))}
            {figures.map((figure) => cell(figure, point.figures[figure]))}
          </tr>
        )),
      )}
    </Table>
  );
}

/** Built only while it is open, so that a running experiment costs the page little. */
export function Measurements({ report }: { report: lab.Report }) {
  const [isOpen, setOpen] = useState(false);
  return (
    <details class="lab-card lab-measurements" onToggle={(event) => setOpen(event.currentTarget.open)}>
      <summary>Every measurement</summary>
      {isOpen && <MeasurementTable report={report} />}
    </details>
  );
}
