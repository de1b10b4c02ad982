import 'uplot/dist/uPlot.min.css';
import { useLayoutEffect, useRef } from 'preact/hooks';
import uPlot from 'uplot';
import { cssColour } from '../../assets/palette.ts';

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
  useLayoutEffect(() => {
    const element = holder.current as HTMLDivElement;
    const size = () => ({ width: element.clientWidth, height });
    const chart = new uPlot({ legend: { show: false }, cursor: { show: false }, ...options, ...size() }, data, element);
    const observer = new ResizeObserver(() => chart.setSize(size()));
    observer.observe(element);
    plot.current = chart;
    return () => {
      observer.disconnect();
      chart.destroy();
    };
  }, [options, height]);
  useLayoutEffect(() => plot.current?.setData(data), [data]);
  return <div ref={holder} role="img" aria-label={label} style={{ height, contain: 'inline-size' }} />;
}
