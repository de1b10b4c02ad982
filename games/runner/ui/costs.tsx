import type { Game, World } from '../../../engine/index.ts';
import { Hud, Stats, useLive } from '../../shell/index.ts';
import { Generated, Supply } from '../track/supply.ts';

interface FrameRecord {
  ms: number;
  /** Main-thread milliseconds of generation, or undefined in a frame without any. */
  generation?: number;
}

const FRAMES_KEPT = 240;
const GRAPH_HEIGHT = 56;
const PIXELS_PER_MS = 1.4;
const MARK_HEIGHT = 7;
/** Figures that change every frame cannot be read. */
const TICKS_PER_READING = 6;

/** Keeps the lengths of the latest frames, by the wall clock. */
export function recordFrames(game: Game): FrameRecord[] {
  const frames: FrameRecord[] = [];
  let generation: number | undefined;
  let last: number | undefined;
  game.world.on(Generated, (ms) => {
    generation = (generation ?? 0) + ms;
  });
  const recordFrame = () => {
    const now = performance.now();
    if (!game.paused && last !== undefined) {
      if (frames.push({ ms: now - last, generation }) > FRAMES_KEPT) frames.shift();
      generation = undefined;
    }
    last = now;
  };
  game.addSystems({ lateUpdate: [recordFrame] });
  return frames;
}

function FrameGraph({ frames }: { frames: FrameRecord[] }) {
  const level = (ms: number) => Math.max(MARK_HEIGHT, GRAPH_HEIGHT - ms * PIXELS_PER_MS).toFixed(1);
  const path = (part: (frame: FrameRecord, x: number) => string) =>
    frames.map((frame, index) => part(frame, FRAMES_KEPT - frames.length + index + 0.5)).join('');
  const bars = path(({ ms }, x) => `M${x} ${GRAPH_HEIGHT}V${level(ms)}`);
  const marks = path(({ generation }, x) =>
    generation === undefined ? '' : `M${x} ${GRAPH_HEIGHT}V${level(generation)}M${x - 2} 0h4l-2 4z`,
  );
  return (
    <figure class="runner-graph">
      <svg
        viewBox={`0 0 ${FRAMES_KEPT} ${GRAPH_HEIGHT}`}
        preserveAspectRatio="none"
        role="img"
        aria-label="The length of each recent frame"
      >
        <path class="frames" d={bars} />
        <path class="budget" d={`M0 ${level(1000 / 60)}H${FRAMES_KEPT}`} />
        <path class="marks" d={marks} />
      </svg>
      <figcaption>
        Frame time ┄ 16.7 ms <b>▼ generation</b>
      </figcaption>
    </figure>
  );
}

export function Costs({ world, frames }: { world: World; frames: FrameRecord[] }) {
  useLive(() => Math.floor(world.time.ticks / TICKS_PER_READING));
  const { times, made, retries, late, inHand } = world.single(Supply);
  const sorted = times.toSorted((a, b) => a - b);
  const show = (ms?: number) => (ms === undefined ? '–' : `${ms.toFixed(1)} ms`);
  const percentile = (share: number) => show(sorted[Math.floor(share * sorted.length)]);
  const rows = {
    'Last chunk': show(times.at(-1)),
    Median: percentile(0.5),
    '99th percentile': percentile(0.99),
    'Chunks made': made,
    Retries: retries,
    'Chunks in hand': inHand.length,
    'Safe chunks': late,
    Entities: world.entities.length,
  };
  return (
    <Hud at="bottom-left">
      <section class="runner-costs" aria-label="Costs">
        <Stats rows={rows} />
        <FrameGraph frames={frames} />
      </section>
    </Hud>
  );
}
