import type { World } from '../../../engine/index.ts';
import { counted } from '../../shared/counted.ts';
import { Button, Hud, Row, Stats, useLive } from '../../shell/index.ts';
import { type Body, PLANET_TITLES, pointsOf, STAR_TYPES } from '../bodies.ts';
import { select, sendShip } from '../orders.ts';
import { clipOf } from '../prefabs.ts';
import { Race, shipOf } from '../state.ts';
import { Portrait } from './portrait.tsx';

const PORTRAIT_ZOOM = { star: 2, planet: 4, hole: 1, relic: 2 };

function factsOf(body: Body): { title: string; rows: Record<string, string | number> } {
  switch (body.kind) {
    case 'star': {
      const { title, spectrum } = STAR_TYPES[body.type];
      const rows = { Surface: `${body.kelvin.toLocaleString('en')} K`, Planets: body.planets.length };
      return { title: `${title}, class ${spectrum}`, rows };
    }
    case 'planet':
      return { title: PLANET_TITLES[body.type], rows: { Year: `${Math.round(body.year)} s`, Moons: body.moons } };
    case 'hole':
      return {
        title: 'Black hole',
        rows: { Mass: `${body.mass} suns`, Swallowed: counted(body.starsSwallowed, 'star') },
      };
    case 'relic':
      return { title: `A relic worth ${counted(pointsOf(body), 'point')}`, rows: {} };
  }
}

function readDetails(world: World) {
  const { selected, outcome } = world.single(Race);
  if (!selected || outcome) return undefined;
  const { kind, name } = selected;
  const isPlanned = selected.kind === 'relic' && shipOf(world, 'you').ship.route.includes(selected);
  const order = isPlanned ? 'Drop from route' : kind === 'relic' ? 'Add to route' : 'Fly here';
  return { kind, name, order, frame: clipOf(selected).frames[0], ...factsOf(selected) };
}

export function Details({ world }: { world: World }) {
  const details = useLive(() => readDetails(world));
  if (!details) return null;
  const send = () => {
    const { selected } = world.single(Race);
    if (selected) sendShip(world, selected);
  };
  return (
    <Hud at="bottom-right">
      <section class="galaxy-details" aria-label="Details" aria-live="polite">
        <header>
          <Portrait frame={details.frame} zoom={PORTRAIT_ZOOM[details.kind]} />
          <div>
            <h2>{details.name}</h2>
            <p class="hint">{details.title}</p>
          </div>
        </header>
        {details.kind !== 'relic' && <Stats rows={details.rows} />}
        <Row>
          <Button onClick={send}>{details.order}</Button>
          <Button kind="quiet" icon="close" title="Close the details" onClick={() => select(world, undefined)} />
        </Row>
      </section>
    </Hud>
  );
}
