import { useMemo, useRef } from 'preact/hooks';
import uPlot from 'uplot';
import { cssColour } from '../../../assets/palette.ts';
import { AXIS, Chart, chartFont } from '../../shared/chart.tsx';
import { TRAVERSAL_LOOKS } from '../../shared/traversals.ts';
import { COMPARED } from '../recipe.ts';
import { SEED_COUNT } from '../survey.ts';
import { NOTHING } from './format.ts';

const HEIGHT = 240;
const BAR_WIDTH = 0.66;
/** The axis ends a little above this quantile of the dots, so that a few slow runs do not flatten the rest. */
const TOP_QUANTILE = 0.9;
const HEADROOM = 1.5;
const PLACES = COMPARED.map((_, at) => at);
const LOOKS = COMPARED.map((traversal) => TRAVERSAL_LOOKS[traversal]);

interface SurveyChartProps {
  title: string;
  hint: string;
  /** Per traversal: its bar, and a dot for each run. */
  bars: (number | null)[];
  dots?: number[][];
  /** The top of the axis, where it does not depend on the data. */
  top?: number;
  format(value: number): string;
  formatTick(value: number): string;
}

function topOf({ bars, dots = [], top }: SurveyChartProps): number {
  const sorted = dots.flat().sort((a, b) => a - b);
  const high = Math.max(sorted[Math.floor(sorted.length * TOP_QUANTILE)] ?? 0, ...bars.map((bar) => bar ?? 0));
  return top ?? (high * HEADROOM || 1);
}

/** Draws each bar in its traversal's colour, its runs over it from left to right, and its figure above the plot. */
function drawBars(chart: uPlot, { bars, dots, format }: SurveyChartProps): void {
  const { ctx, bbox } = chart;
  const pixel = uPlot.pxRatio;
  const xOf = (place: number) => Math.round(chart.valToPos(place, 'x', true));
  const yOf = (value: number) => Math.round(Math.max(bbox.top, chart.valToPos(value, 'y', true)));
  ctx.save();
  Object.assign(ctx, { font: chartFont(14 * pixel, 700), textAlign: 'center', textBaseline: 'bottom' });
  bars.forEach((bar, at) => {
    const [left, right] = [xOf(at - BAR_WIDTH / 2), xOf(at + BAR_WIDTH / 2)];
    ctx.fillStyle = cssColour(LOOKS[at].colour);
    ctx.fillText(bar === null ? NOTHING : format(bar), xOf(at), bbox.top - 6 * pixel);
    if (bar === null) return;
    ctx.fillRect(left, yOf(bar) - pixel, right - left, 2 * pixel);
    ctx.globalAlpha = dots ? 0.3 : 1;
    ctx.fillRect(left, yOf(bar), right - left, yOf(0) - yOf(bar));
    ctx.globalAlpha = 1;
    for (const [run, value] of dots?.[at].entries() ?? []) {
      const x = Math.round(left + ((right - left - 2 * pixel) * run) / SEED_COUNT);
      ctx.fillRect(x, yOf(value) - pixel, 2 * pixel, 2 * pixel);
    }
  });
  ctx.restore();
}

export function SurveyChart(props: SurveyChartProps) {
  const { title, hint, bars, format } = props;
  const latest = useRef(props);
  latest.current = props;
  const options = useMemo<Omit<uPlot.Options, 'width' | 'height'>>(
    () => ({
      padding: [26, 0, 0, 0],
      scales: {
        x: { time: false, range: [-0.5, PLACES.length - 0.5] },
        y: { range: () => [0, topOf(latest.current)] },
      },
      axes: [
        {
          ...AXIS,
          font: chartFont(12),
          size: 24,
          grid: { show: false },
          splits: PLACES,
          values: LOOKS.map(({ title }) => title),
        },
        { ...AXIS, font: chartFont(12), size: 40, values: (_, ticks) => ticks.map(latest.current.formatTick) },
      ],
      series: [{}, { paths: () => null, points: { show: false } }],
      hooks: { draw: [(chart) => drawBars(chart, latest.current)] },
    }),
    [],
  );
  const readings = bars.map((bar, at) => `${LOOKS[at].title} ${bar === null ? 'none' : format(bar)}`);
  return (
    <figure>
      <h3>{title}</h3>
      <p class="hint">{hint}</p>
      <Chart label={`${title}: ${readings.join(', ')}`} height={HEIGHT} options={options} data={[PLACES, bars]} />
    </figure>
  );
}
