import { lab } from 'collapse-arcade';
import type uPlot from 'uplot';
import { type ColourName, cssColour } from '../../assets/palette.ts';
import { AXIS, chartFont, LOGARITHMIC } from '../shared/chart.tsx';
import { TRAVERSAL_LOOKS } from '../shared/traversals.ts';
import { decadesAround, spreadOut } from './spacing.ts';
import { AXIS_TITLES } from './wording.ts';

export type Quantity = lab.Figure | 'ms';

const COLOURS: readonly ColourName[] = ['pink', 'orange', 'lilac', 'sky', 'mint'];
/** In CSS pixels: the margin that holds the lines' labels, and a digit on an axis. */
const GUTTER = 112;
const DIGIT_WIDTH = 7.5;

/** Traversals keep the colours that they have in the other scenes. Otherwise the featured line is gold. */
export function colourOf({ series, featured }: lab.Report, index: number): string {
  const look = Object.values(TRAVERSAL_LOOKS).find(({ title }) => title === series[index].name);
  return cssColour(look?.colour ?? (index === featured ? 'gold' : COLOURS[index % COLOURS.length]));
}

/** The sizes, then each series' values; for time, then each one's slowest and fastest runs. */
export function dataOf({ sizes, series }: lab.Report, quantity: Quantity): uPlot.AlignedData {
  const lines = (read: (point: lab.Point) => number | undefined) =>
    series.map(({ points }) => sizes.map((_, at) => (points[at] && read(points[at])) ?? null));
  const xs = sizes.map(({ x }) => x);
  if (quantity === 'ms')
    return [xs, ...(['median', 'max', 'min'] as const).flatMap((key) => lines(({ ms }) => ms?.[key]))];
  // A logarithmic axis has no place for 0.
  return [
    xs,
    ...lines(({ figures }) => (quantity === 'finishRate' ? figures[quantity] : figures[quantity] || undefined)),
  ];
}

/** Draws in CSS pixels. */
function overlay(draw: (chart: uPlot, pen: CanvasRenderingContext2D, area: DOMRect) => void) {
  return (chart: uPlot) => {
    const { ctx: pen, bbox } = chart;
    const ratio = pen.canvas.width / chart.width;
    pen.save();
    pen.scale(ratio, ratio);
    pen.translate(bbox.left / ratio, bbox.top / ratio);
    pen.textAlign = 'left';
    pen.textBaseline = 'middle';
    draw(chart, pen, new DOMRect(0, 0, bbox.width / ratio, bbox.height / ratio));
    pen.restore();
  };
}

function dashed(pen: CanvasRenderingContext2D, colour: string, dashes: number[], ...path: [number, number][]): void {
  pen.beginPath();
  for (const [x, y] of path) pen.lineTo(x, y);
  pen.strokeStyle = colour;
  pen.lineWidth = 1;
  pen.setLineDash(dashes);
  pen.stroke();
}

const drawFrameLine = overlay((chart, pen, { width }) => {
  const y = Math.round(chart.valToPos(lab.BUDGETS.frame, 'y')) + 0.5;
  dashed(pen, cssColour('cream'), [6, 4], [0, y], [width, y]);
  pen.font = chartFont(13, 700);
  pen.fillStyle = cssColour('cream');
  pen.textAlign = 'right';
  pen.fillText('1 frame', -3, y - 1);
});

/** Names each line in the margin, with a dotted lead from its last point. */
const drawLabels = (current: () => lab.Report, quantity: Quantity) =>
  overlay((chart, pen, { width, height }) => {
    const report = current();
    const ends = report.series.flatMap(({ name, exponent }, index) => {
      const values = [...chart.data[index + 1]];
      const at = values.findLastIndex((value) => value !== null);
      if (at < 0) return [];
      const [x, y] = [chart.valToPos(chart.data[0][at], 'x'), chart.valToPos(values[at] as number, 'y')];
      return { name, exponent, x, y, colour: colourOf(report, index) };
    });
    const isTime = quantity === 'ms';
    const ys = ends.map(({ y }) => y);
    const places = spreadOut(ys, isTime ? 31 : 17, height);
    // Changing the font is slow, so all names come before all exponents.
    pen.font = chartFont(13, 700);
    ends.forEach(({ name, x, y, colour }, index) => {
      dashed(pen, `${colour}a0`, [1, 3], [x, y], [width, y], [width + 12, places[index]]);
      pen.fillStyle = colour;
      pen.fillText(name, width + 15, places[index], GUTTER - 15);
    });
    if (!isTime) return;
    pen.font = chartFont(12);
    pen.fillStyle = cssColour('mist');
    ends.forEach(({ exponent }, index) => {
      if (exponent !== undefined) pen.fillText(`exponent ${exponent.toFixed(2)}`, width + 15, places[index] + 14);
    });
  });

/** Labels the measured sizes, leaving out those that would run into one another. */
function sizeAxis({ sizes, unit }: lab.Report): uPlot.Axis {
  const labels = sizes.map(({ size }) => size.replace(` ${unit}`, ''));
  return {
    ...AXIS,
    label: AXIS_TITLES[unit],
    size: 28,
    labelSize: 20,
    splits: () => sizes.map(({ x }) => x),
    filter: (_, splits) => splits,
    values(chart) {
      let free = -Infinity;
      return sizes.map(({ x }, at) => {
        const [middle, half] = [chart.valToPos(x, 'x'), (DIGIT_WIDTH * (labels[at].length + 1)) / 2];
        if (middle - half < free) return '';
        free = middle + half;
        return labels[at];
      });
    },
  };
}

function quantityAxis(quantity: Quantity): { scale: uPlot.Scale; axis: uPlot.Axis } {
  const values = (_: uPlot, splits: number[]) => splits.map((value) => lab.describeFigure(quantity, value));
  const axis: uPlot.Axis = { ...AXIS, size: 60, gap: 2, values, filter: (_, splits) => splits };
  if (quantity === 'finishRate') {
    return { scale: { range: () => [-0.04, 1.04] }, axis: { ...axis, splits: () => [0, 0.25, 0.5, 0.75, 1] } };
  }
  const always = quantity === 'ms' ? [lab.BUDGETS.frame] : [];
  const range = (_: uPlot, min: number | null, max: number | null): uPlot.Range.MinMax => {
    const decades = decadesAround([min, max, ...always].filter((value) => value !== null));
    return [decades[0], decades[decades.length - 1]];
  };
  const splits = (_: uPlot, _axis: number, min: number, max: number) => decadesAround([min, max]);
  return { scale: { distr: LOGARITHMIC, range }, axis: { ...axis, splits } };
}

/** A log-log chart. These options hold for as long as the report's sizes and series do; `current` gives its latest. */
export function optionsFor(current: () => lab.Report, quantity: Quantity): Omit<uPlot.Options, 'width' | 'height'> {
  const report = current();
  const { sizes, series, featured } = report;
  const { scale, axis } = quantityAxis(quantity);
  const colours = series.map((_, index) => colourOf(report, index));
  const lines = colours.map((stroke, index): uPlot.Series => {
    const width = index === featured ? 3.5 : 2;
    return { stroke, width, spanGaps: true, points: { show: true, size: width + 5, fill: stroke } };
  });
  const spread = quantity === 'ms' ? colours : [];
  const edges = [...spread, ...spread].map((): uPlot.Series => ({ stroke: '#0000', points: { show: false } }));
  const [first, last] = [sizes[0].x, sizes[sizes.length - 1].x];
  const margin = (last / first) ** 0.025;
  return {
    padding: [14, GUTTER, 0, 0],
    scales: { x: { time: false, distr: LOGARITHMIC, range: () => [first / margin, last * margin] }, y: scale },
    axes: [sizeAxis(report), axis],
    series: [{}, ...lines, ...edges],
    bands: spread.map((colour, index) => ({
      series: [1 + series.length + index, 1 + 2 * series.length + index],
      fill: `${colour}24`,
    })),
    hooks: { draw: [...(quantity === 'ms' ? [drawFrameLine] : []), drawLabels(current, quantity)] },
  };
}
