import './expedition.css';
import { signal } from '@preact/signals';
import type { ComponentChildren } from 'preact';
import { useMemo } from 'preact/hooks';
import pictures from '../../../assets/built/pictures/graphs.ts';
import { worldToScreen } from '../../../engine/index.ts';
import { Button, Row, Section, Segmented, Stats, useLive } from '../../shell/index.ts';
import { EdgeLegend, Edges, edgeCellOf, pointsAt } from '../edges.tsx';
import { SolverRemark } from '../remark.tsx';
import type { Tab, TabContext } from '../tab.ts';
import { Card, Change, Token } from './card.tsx';
import { FRESH, forecast } from './encounters.ts';
import type { Geography } from './geography.ts';
import { hereIn, type Journey } from './journey.ts';
import { expeditionProblem, KINDS } from './map.ts';
import { ExpeditionSession } from './session.ts';

const BOWS = { 'leads to': 0, 'same fork': 0.35 };
const LENGTH_NAMES = { short: 'Short', normal: 'Normal', long: 'Long' };

function Pack({ journey: { traveller } }: { journey: Journey }) {
  return (
    <div class="graphs-plate expedition-pack">
      <Token of="health">
        {traveller.health}/{traveller.stamina}
      </Token>
      <Token of="might">{traveller.might}</Token>
      <Token of="gold">{traveller.gold}</Token>
      <Token of="keys">{traveller.keys}</Token>
    </div>
  );
}

function Guide({ journey }: { journey?: Journey }) {
  return (
    <ul class="expedition-guide">
      {KINDS.map((kind) => {
        const { title, line, change } = forecast(kind, { ...(journey?.traveller ?? FRESH), keys: 1 });
        return (
          <li key={kind}>
            <img src={pictures[kind]} alt="" />
            <b>{title}</b>
            <span>{change ? <Change change={change} /> : line}</span>
          </li>
        );
      })}
    </ul>
  );
}

export function expeditionTab(context: TabContext): Tab {
  const { settings, game } = context;
  const session = new ExpeditionSession(context);
  const { stepper } = session;
  const pointed = signal(-1);
  const edgeCell = edgeCellOf(pointed, stepper);
  context.onChange([session.journey], () => (pointed.value = -1));

  /** Lays its children over the world, so that they pan and zoom with it. */
  function OverWorld({ children }: { children: ComponentChildren }) {
    const { x, y, zoom } = useLive(() => {
      const { camera } = game;
      const origin = worldToScreen(camera, { x: 0, y: 0 });
      return { x: Math.round(origin.x - camera.view.x), y: Math.round(origin.y - camera.view.y), zoom: camera.zoom };
    });
    return (
      <div class="expedition-world" style={{ translate: `${x}px ${y}px`, '--zoom': `${zoom}px` }}>
        {children}
      </div>
    );
  }

  function Markers({ journey, geography }: { journey: Journey; geography: Geography }) {
    const { length, kinds } = journey.log;
    const { topology } = useMemo(() => expeditionProblem(length), [length]);
    const walk = stepper.shown.value?.walk;
    const ways = journey.phase === 'fork' && !walk ? journey.stops[hereIn(journey)].next : [];
    return (
      <OverWorld>
        {settings.edges.value && <Edges topology={topology} bows={BOWS} cell={edgeCell} />}
        {geography.places.map(({ x, y }, stop) => {
          const options = walk?.optionsAt(stop) ?? [kinds[stop]];
          const move = ways.indexOf(stop);
          return (
            <button
              key={stop}
              type="button"
              tabIndex={-1}
              class={move >= 0 ? 'way' : ''}
              style={{ '--x': x, '--y': y }}
              onClick={() => move >= 0 && session.pick(move)}
              {...pointsAt(pointed, stop)}
            >
              <i data-cell={stop} />
              <small class="graphs-spoken">
                Layer {journey.stops[stop].layer + 1}: {options.join(' or ')}
              </small>
              {move >= 0 && <kbd>{move + 1}</kbd>}
              {options.length > 1 && <b>{options.length}</b>}
              <span>{options.join(', ')}</span>
            </button>
          );
        })}
      </OverWorld>
    );
  }

  function View() {
    const [journey, geography] = [session.journey.value, session.geography.value];
    if (!journey) return null;
    const isCharting = !!stepper.shown.value;
    return (
      <div class="expedition-view">
        {geography?.stops.length === journey.stops.length && <Markers journey={journey} geography={geography} />}
        <div class="expedition-top">
          {!isCharting && <Pack journey={journey} />}
          {settings.edges.value && (
            <div class="graphs-plate">
              <EdgeLegend bows={BOWS} />
            </div>
          )}
        </div>
        <div class="graphs-plate expedition-card">
          {isCharting ? (
            <SolverRemark stepper={stepper} back="Back to my journey" />
          ) : (
            <Card {...{ journey, session, pointed }} />
          )}
        </div>
      </div>
    );
  }

  const Settings = () => (
    <>
      <Section title="Island">
        <Segmented
          label="Length"
          hint="8, 12 or 16 stops from shore to crown."
          value={settings.length}
          options={LENGTH_NAMES}
        />
        <Row>
          <Button kind="primary" icon="dice" onClick={() => session.newIsland()}>
            New island
          </Button>
          <Button icon="restart" onClick={() => session.restart()}>
            Start again
          </Button>
        </Row>
        <Stats rows={{ 'Best score': session.best.value[settings.length.value] ?? 'none yet' }} />
      </Section>
      <Section title="Field guide">
        <Guide journey={session.journey.value} />
        <p class="hint">
          Might is taken off every blow in a fight. Every way to a chest or a door passes a key, and nothing comes twice
          in a row. You score your gold, 2 for each health and 5 for each spare key.
        </p>
      </Section>
    </>
  );

  return { session, View, Settings, strap: 'Cross the island and win a crown. At each fork, pick one of two ways.' };
}
