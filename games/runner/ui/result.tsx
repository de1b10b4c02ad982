import type { World } from '../../../engine/index.ts';
import { Button, Hud, Row, Stats, useLive } from '../../shell/index.ts';
import { Runner, Score } from '../components.ts';
import { Supply } from '../track/supply.ts';
import { type Best, figure } from './status.tsx';

/** After a crash, keys meant for the run are ignored for this long. */
export const RETRY_GUARD_TICKS = 36;

const ADVICE = {
  train: 'Go round a train, or up its ramp.',
  hurdle: 'Jump the low barriers.',
  bar: 'Roll under the high barriers.',
  wall: 'Every wall has one gap.',
};

interface ResultProps {
  world: World;
  best: Best;
  onRetry(): void;
  onNewTrack(): void;
}

export function Result({ world, best, onRetry, onNewTrack }: ResultProps) {
  const cause = useLive(() => {
    const { crashedInto, ticksSinceCrash } = world.single(Runner);
    return ticksSinceCrash >= RETRY_GUARD_TICKS ? crashedInto : undefined;
  });
  if (!cause) return null;
  const { points, coins, assisted } = world.single(Score);
  const rows = {
    Best: best.value.score,
    Distance: `${figure(world.single(Runner).distance)} m`,
    Coins: coins,
    Seed: world.single(Supply).recipe.seed,
  };
  return (
    <Hud at="top">
      <div class="runner-result" role="alert">
        <h2>{best.value.isNew ? 'New best!' : 'Crashed!'}</h2>
        <p>
          <b class="runner-points">{figure(points)}</b> points
        </p>
        <Stats rows={rows} />
        <p class="hint">{assisted ? 'A run with the autopilot sets no record.' : ADVICE[cause]}</p>
        <Row>
          <Button kind="primary" icon="restart" onClick={onRetry}>
            Retry <kbd>Space</kbd>
          </Button>
          <Button icon="dice" onClick={onNewTrack}>
            New track <kbd>N</kbd>
          </Button>
        </Row>
      </div>
    </Hud>
  );
}
