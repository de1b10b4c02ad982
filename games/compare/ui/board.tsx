import { useLayoutEffect, useRef } from 'preact/hooks';
import { cssColour } from '../../../assets/palette.ts';
import { InTurn } from '../../shared/in-turn.tsx';
import { Button, Segmented } from '../../shell/index.ts';
import type { Screen } from '../screen.ts';
import { HEAT_MAPS, type View } from '../views.ts';
import { LessonText } from './lessons.tsx';
import type { Parts } from './parts.ts';
import { RunCard } from './run-card.tsx';
import { Transport } from './transport.tsx';

const VIEW_NAMES: Record<View, string> = {
  picture: 'Picture',
  entropy: 'Entropy',
  order: 'Order',
  contradictions: 'Contradictions',
};

function Legend({ desk }: Pick<Parts, 'desk'>) {
  const view = desk.link.view.value;
  if (view === 'picture') return <p class="compare-legend idle">Scroll or pinch to zoom all four, and drag to pan.</p>;
  const figures = desk.figures.value;
  if (view === 'entropy' && figures.every(({ outcome }) => outcome === 'done')) {
    return <p class="compare-legend">No cell is open now. Scrub back, or replay.</p>;
  }
  const { legend, ramp } = HEAT_MAPS[view];
  return (
    <p class="compare-legend">
      <b>{legend[0]}</b>
      {legend[1]}
      <i style={{ background: `linear-gradient(90deg, ${ramp.map(cssColour)})` }} />
      {legend[2]}
    </p>
  );
}

/** Tells the screen where the cards leave room for their pictures, whenever that changes. */
function useOpenings(screen: Screen) {
  const cards = useRef<HTMLDivElement>(null);
  useLayoutEffect(() => {
    const holder = cards.current as HTMLDivElement;
    const openings = [...holder.querySelectorAll('.compare-opening')];
    const observer = new ResizeObserver(() => {
      screen.moveTo(openings);
      screen.redraw();
    });
    for (const element of [holder, ...openings]) observer.observe(element);
    screen.moveTo(openings);
    return () => observer.disconnect();
  }, [screen]);
  return cards;
}

function Cards({ desk, timeline, screen }: Parts & { screen: Screen }) {
  const { pixelWidth, pixelHeight } = timeline.recipe.plan;
  return (
    <div ref={useOpenings(screen)} class="compare-cards" style={{ '--shape': pixelWidth / pixelHeight }}>
      {desk.figures.value.map((figures, at) => (
        <InTurn key={figures.traversal} waits={desk.isLive && figures.step > 0}>
          <RunCard figures={figures} timeline={timeline} playback={timeline.playbacks[at]} />
        </InTurn>
      ))}
    </div>
  );
}

/** The four panels, between the choice of view and the timeline. The canvas shows through it. */
export function Board(props: Parts & { screen: Screen }) {
  const { desk, timeline, screen, isTeaching } = props;
  return (
    <section class="compare-board" aria-label="The four traversals">
      {isTeaching.value && <LessonText desk={desk} />}
      <div class="compare-views">
        <Segmented label="View" value={desk.link.view} options={VIEW_NAMES} />
        <Legend desk={desk} />
        <Button icon="frame" title="Show everything" onClick={() => screen.showAll()} />
      </div>
      <Cards {...props} />
      <Transport desk={desk} timeline={timeline} />
    </section>
  );
}
