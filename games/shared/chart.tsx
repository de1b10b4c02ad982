import 'uplot/dist/uPlot.min.css';
import { useCallback, useLayoutEffect, useRef } from 'preact/hooks';
import uPlot from 'uplot';
import { cssColour } from '../../assets/palette.ts';
import { nextTask } from '../../engine/index.ts';
import { turns } from './turns.ts';

/** A scale's `distr`. */
export const LOGARITHMIC = 3;

/** For text drawn on a chart's canvas, whose pixels are the device's. uPlot scales the fonts of its axes itself. */
export const chartFont = (size: number, weight = 400) => `${weight} ${size}px "Atkinson Hyperlegible", sans-serif`;

/** An axis in the arcade's colours. Spread it and add to it. */
export const AXIS: uPlot.Axis = {
  stroke: cssColour('mist'),
  font: chartFont(13),
  labelFont: chartFont(13, 700),
  grid: { stroke: cssColour('dusk'), width: 1 },
  ticks: { show: false },
};

const PLAIN = { legend: { show: false }, cursor: { show: false } };

/** Loads the charts' fonts and draws a chart unseen, as a page's first takes several frames. */
export async function warmUpCharts(): Promise<void> {
  await Promise.allSettled([400, 700].map((weight) => document.fonts.load(chartFont(13, weight))));
  await nextTask();
  const line = { stroke: cssColour('gold'), points: { show: true } };
  const axis = { ...AXIS, label: 'Size' };
  const options = { ...PLAIN, width: 300, height: 200, series: [{}, line, line], axes: [axis, axis] };
  const scales = { x: { time: false, distr: LOGARITHMIC }, y: { distr: LOGARITHMIC } };
  const values = [1, 10, 100];
  const chart = new uPlot({ ...options, scales, bands: [{ series: [1, 2], fill: line.stroke }] }, [
    values,
    values,
    values,
  ]);
  await nextTask();
  chart.destroy();
}

interface ChartProps {
  /** What it shows, for those who cannot see it. */
  label: string;
  height: number;
  /** A different object builds the chart again, so keep it between renders. */
  options: Omit<uPlot.Options, 'width' | 'height'>;
  data: uPlot.AlignedData;
}

/** A uPlot chart as wide as its place. It has no legend or cursor unless `options` asks for them. */
export function Chart({ label, height, options, data }: ChartProps) {
  const holder = useRef<HTMLDivElement>(null);
  const plot = useRef<uPlot>();
  const latest = useRef(data);
  latest.current = data;
  useLayoutEffect(() => {
    const element = holder.current as HTMLDivElement;
    const size = () => ({ width: element.clientWidth, height });
    const observer = new ResizeObserver(() => plot.current?.setSize(size()));
    // Building one is slow, so it shares its task with no other, nor with the render.
    const building = setTimeout(() => {
      plot.current = new uPlot({ ...PLAIN, ...options, ...size() }, latest.current, element);
    });
    observer.observe(element);
    return () => {
      clearTimeout(building);
      observer.disconnect();
      plot.current?.destroy();
      plot.current = undefined;
    };
  }, [options, height]);
  // Drawing gets a frame of its own, in which the page is not waiting to be laid out.
  const redraw = useCallback(() => plot.current?.setData(latest.current), []);
  useLayoutEffect(() => plot.current && turns.add(redraw), [data]);
  return <div ref={holder} role="img" aria-label={label} style={{ height, contain: 'inline-size' }} />;
}
