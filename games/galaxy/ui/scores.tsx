import { randomSeed } from 'collapse-arcade';
import type { World } from '../../../engine/index.ts';
import { counted } from '../../shared/counted.ts';
import { type Binding, Button, Hud, Row, useLive } from '../../shell/index.ts';
import { RELIC_TYPES } from '../bodies.ts';
import { Race, shipOf } from '../state.ts';
import { Portrait } from './portrait.tsx';

const HEADLINES = { you: 'You win!', rival: 'Your rival wins', draw: 'A draw' };

function useStanding(world: World) {
  return useLive(() => {
    const { goal, started, outcome, galaxy } = world.single(Race);
    const [you, rival] = [shipOf(world, 'you').ship.points, shipOf(world, 'rival').ship.points];
    return { you, rival, goal, started, outcome, hasRelics: galaxy.relics.length > 0 };
  });
}

export function Scores({ world }: { world: World }) {
  const { you, rival, goal, started, hasRelics } = useStanding(world);
  if (!hasRelics) return <Hud at="top">No relics here. Raise the density, or leave more cells empty.</Hud>;
  return (
    <Hud at="top">
      <div class="galaxy-scores" role="status">
        <Portrait frame="you" zoom={2} />
        <span class="galaxy-you">You {you}</span>
        <small>first to {goal}</small>
        <span class="galaxy-rival">Rival {rival}</span>
        <Portrait frame="rival" zoom={2} />
      </div>
      {!started && (
        <p class="galaxy-tip">
          Pick a relic{' '}
          {Object.keys(RELIC_TYPES).map((type) => (
            <Portrait key={type} frame={`${type}-0`} zoom={1} />
          ))}{' '}
          to start, and more to plan a route. Stars speed you up; black holes slow you.
        </p>
      )}
    </Hud>
  );
}

export function Outcome({ world, seed, onRematch }: { world: World; seed: Binding<string>; onRematch(): void }) {
  const { you, rival, outcome } = useStanding(world);
  if (!outcome) return null;
  return (
    <Hud at="center">
      <div class="stack galaxy-outcome" role="alert">
        <h2>{HEADLINES[outcome]}</h2>
        <p>
          You gathered {counted(you, 'point')} to your rival’s {rival}.
        </p>
        <Row>
          <Button kind="primary" icon="restart" onClick={onRematch}>
            Race again (R)
          </Button>
          <Button icon="dice" onClick={() => (seed.value = randomSeed())}>
            New galaxy
          </Button>
        </Row>
      </div>
    </Hud>
  );
}
