import { computed, type ReadonlySignal, type Signal } from '@preact/signals';
import { linksOf, type Topology } from 'collapse-arcade';
import { useLayoutEffect, useRef, useState } from 'preact/hooks';
import type { Point } from '../../engine/index.ts';
import type { Stepper } from './stepper.ts';

/** How far each label's arcs bow, so that several edges between one pair of cells lie apart. */
type Bows = Readonly<Record<string, number>>;

interface EdgesProps {
  topology: Topology;
  bows: Bows;
  /** The cell whose edges are drawn, or -1. */
  cell: ReadonlySignal<number>;
  /** Where edges meet a cell, as a share of its width. */
  anchor?: number;
}

/** An arc rises at most this many pixels per unit of bow. */
const HIGHEST_ARC = 160;

function arc(from: Point, to: Point, bow: number): string {
  // Always measured from the left or the bottom, so that a label's arcs all bow to one side.
  const [a, b] = to.x - from.x > 1 || (Math.abs(to.x - from.x) <= 1 && to.y < from.y) ? [from, to] : [to, from];
  const lift = bow * Math.min(1, HIGHEST_ARC / Math.hypot(b.x - a.x, b.y - a.y));
  const control = [(a.x + b.x) / 2 + (b.y - a.y) * lift, (a.y + b.y) / 2 - (b.x - a.x) * lift];
  return `M${a.x} ${a.y}Q${control.join(' ')} ${b.x} ${b.y}`;
}

/** Draws a cell's edges over its parent element, between the elements in it that have `data-cell`. */
export function Edges({ topology, bows, cell, anchor = 0.5 }: EdgesProps) {
  const svg = useRef<SVGSVGElement>(null);
  const [drawn, setDrawn] = useState<{ label: string; path: string; ends: Point[] }[]>([]);
  const own = cell.value < topology.cellCount ? cell.value : -1;
  useLayoutEffect(() => {
    const board = svg.current?.parentElement;
    if (!board) return undefined;
    const measure = () => {
      const centreOf = (at: number) => {
        const box = board.querySelector(`[data-cell="${at}"]`)?.getBoundingClientRect();
        const corner = board.getBoundingClientRect();
        return box && { x: box.x + box.width * anchor - corner.x, y: box.y + box.height / 2 - corner.y };
      };
      const from = own >= 0 && centreOf(own);
      if (!from) return setDrawn([]);
      const links = linksOf(topology, own);
      const byLabel = Object.keys(bows).map((label) => {
        const ends = links.flatMap((link) => (link.label === label && centreOf(link.cell)) || []);
        return { label, ends, path: ends.map((to) => arc(from, to, bows[label])).join('') };
      });
      setDrawn(byLabel);
    };
    // It also calls back once to begin with, when the page has been laid out.
    const observer = new ResizeObserver(measure);
    observer.observe(board);
    return () => observer.disconnect();
  }, [topology, bows, own, anchor]);
  return (
    <svg ref={svg} class="graphs-edges" aria-hidden="true">
      {drawn.map(({ label, path, ends }, index) => (
        <g key={label} class={`graphs-label-${index}`} data-label={label} data-edges={ends.length}>
          <path class="casing" d={path} />
          <path d={path} />
        </g>
      ))}
    </svg>
  );
}

export function EdgeLegend({ bows }: { bows: Bows }) {
  return (
    <ul class="graphs-legend" aria-label="Edges">
      {Object.keys(bows).map((label, index) => (
        <li key={label} class={`graphs-label-${index}`}>
          <svg aria-hidden="true">
            <path d="M1 5H25" />
          </svg>
          {label}
        </li>
      ))}
    </ul>
  );
}

/** The cell whose edges are shown: the one pointed at, or else the one that the solver is at. */
export const edgeCellOf = (pointed: ReadonlySignal<number>, stepper: Stepper) =>
  computed(() => (pointed.value >= 0 ? pointed.value : (stepper.shown.value?.walk.focus ?? -1)));

/** Props for an element that stands for a cell: pointing at it, or focusing it, shows the cell's edges. */
export function pointsAt(pointed: Signal<number>, cell: number) {
  const point = () => (pointed.value = cell);
  const leave = (event: Event) => {
    // A finger leaves as soon as it lifts, and the edges should stay.
    if (pointed.value === cell && (event as PointerEvent).pointerType !== 'touch') pointed.value = -1;
  };
  return { onPointerEnter: point, onFocusIn: point, onPointerLeave: leave, onFocusOut: leave };
}
