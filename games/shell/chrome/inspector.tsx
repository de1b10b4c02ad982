import { type Signal, useSignal } from '@preact/signals';
import { useEffect } from 'preact/hooks';
import { type Entity, type Game, NONE, Transform, type World } from '../../../engine/index.ts';
import type { Host } from '../host.ts';
import { framesDrawn } from '../live.ts';
import { Button, Row } from '../ui/buttons.tsx';
import { bind } from '../ui/field.tsx';
import { Slider } from '../ui/inputs.tsx';
import { Stats, Tabs } from '../ui/surfaces.tsx';

const REFRESH_MS = 250;
const MOST_ROWS = 200;
const COLOR_FIELDS = /^(tint|color|background)$/;

function describe(value: unknown, nested = false): string {
  if (typeof value === 'number') return String(Number(value.toFixed(2)));
  if (typeof value === 'function') return 'function';
  if (typeof value !== 'object' || value === null) return String(value ?? 'none').slice(0, 60);
  if ('length' in value) return `${value.length} items`;
  if (value instanceof Map || value instanceof Set) return `${value.size} items`;
  if (nested) return '…';
  const fields = Object.entries(value).slice(0, 6);
  return fields.map(([name, field]) => `${name} ${describe(field, true)}`).join(', ');
}

/** Every entity with its depth, each parent followed by its children. */
function hierarchy(world: World): { entity: Entity; depth: number }[] {
  const children = new Map<Entity, Entity[]>();
  for (const entity of world.entities.sort((a, b) => a - b)) {
    const parent = world.find(entity, Transform)?.parent ?? NONE;
    children
      .set(parent, children.get(parent) ?? [])
      .get(parent)
      ?.push(entity);
  }
  const below = (parent: Entity, depth: number): ReturnType<typeof hierarchy> =>
    (children.get(parent) ?? []).flatMap((entity) => [{ entity, depth }, ...below(entity, depth + 1)]);
  return below(NONE, 0);
}

function Components({ world, entity }: { world: World; entity: Entity; refresh: number }) {
  const show = (name: string, value: unknown) =>
    COLOR_FIELDS.test(name) && typeof value === 'number' ? `#${value.toString(16).padStart(6, '0')}` : describe(value);
  return world.partsOf(entity).map(({ component: { title }, data }) => (
    <div key={title}>
      <h3>{title}</h3>
      <Stats rows={Object.fromEntries(Object.entries(data).map(([name, value]) => [name, show(name, value)]))} />
    </div>
  ));
}

function Entities({ world, refresh }: { world: World; refresh: number }) {
  const selected = useSignal(NONE);
  const filter = useSignal('');
  const rows = hierarchy(world).filter(({ entity }) => world.nameOf(entity).toLowerCase().includes(filter.value));
  return (
    <>
      <input
        type="search"
        aria-label="Find an entity"
        placeholder={`Find among ${world.entities.length} entities`}
        onInput={({ currentTarget }) => {
          filter.value = currentTarget.value.toLowerCase();
        }}
      />
      <ul class="hierarchy" aria-label="Hierarchy">
        {rows.slice(0, MOST_ROWS).map(({ entity, depth }) => (
          <li key={entity} style={{ paddingLeft: depth * 14 }}>
            <Button kind="quiet" pressed={entity === selected.value} onClick={() => (selected.value = entity)}>
              {world.nameOf(entity)}
            </Button>
          </li>
        ))}
        {rows.length > MOST_ROWS && <li class="hint">and {rows.length - MOST_ROWS} more</li>}
      </ul>
      {world.exists(selected.value) ? (
        <Components world={world} entity={selected.value} refresh={refresh} />
      ) : (
        <p class="hint">Pick an entity to watch its components.</p>
      )}
    </>
  );
}

/** Milliseconds per frame of each system, averaged since the last call. */
function takeTimings(game: Game, frames: number): Record<string, string> {
  const rows: Record<string, number> = {};
  let total = 0;
  for (const timing of game.timings) {
    const name = `${timing.phase} · ${timing.system.name || 'unnamed'}`;
    rows[name] = (rows[name] ?? 0) + timing.ms;
    total += timing.ms;
    timing.ms = 0;
  }
  const perFrame = Object.entries({ ...rows, 'Whole frame': total });
  return Object.fromEntries(perFrame.map(([name, ms]) => [name, `${(ms / frames).toFixed(3)} ms`]));
}

export function Inspector({ host, game, open }: { host: Host; game: Game; open: Signal<boolean> }) {
  const tab = useSignal<'entities' | 'systems'>('entities');
  const sample = useSignal({ frame: framesDrawn.peek(), timings: {} as Record<string, string> });
  const { time } = game.world;
  const { frozen } = host;

  useEffect(() => {
    game.profiling = true;
    const timer = setInterval(() => {
      const frame = framesDrawn.peek();
      const frames = frame - sample.peek().frame;
      if (frames > 0) sample.value = { frame, timings: takeTimings(game, frames) };
    }, REFRESH_MS);
    return () => {
      clearInterval(timer);
      game.profiling = frozen.value = false;
      time.scale = 1;
    };
  }, [game, sample, frozen, time]);

  const setScale = (scale: number) => {
    time.scale = scale;
    sample.value = { ...sample.value };
  };
  return (
    <aside class="inspector" aria-label="Inspector">
      <header>
        <h2>Inspector</h2>
        <span class="hint">tick {time.ticks}</span>
        <Button kind="quiet" icon="close" title="Close the inspector" onClick={() => (open.value = false)} />
      </header>
      <Row>
        <Button icon={frozen.value ? 'play' : 'pause'} onClick={() => (frozen.value = !frozen.value)}>
          {frozen.value ? 'Play' : 'Pause'}
        </Button>
        <Button icon="step" disabled={!frozen.value} onClick={() => host.singleStep()}>
          Single step
        </Button>
      </Row>
      <Slider
        label="Time scale"
        min={0}
        max={3}
        step={0.1}
        format={(scale) => `${scale}×`}
        value={bind(time.scale, setScale)}
      />
      <Tabs label="Inspect" value={tab} options={{ entities: 'Entities', systems: 'Systems' }}>
        {tab.value === 'entities' ? (
          <Entities world={game.world} refresh={sample.value.frame} />
        ) : (
          <Stats rows={sample.value.timings} />
        )}
      </Tabs>
    </aside>
  );
}
