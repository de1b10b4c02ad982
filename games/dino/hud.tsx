import './dino.css';
import pictures from '../../assets/built/pictures/dino.ts';
import { clamp, type World } from '../../engine/index.ts';
import { Button, catalog, Hud, Icon, linkTo, useLive } from '../shell/index.ts';
import { nextScene } from './course.ts';
import { FLOURISH, RESTART_GUARD, restartRun } from './game.ts';
import { Duck, Progress, scoreOf } from './state.ts';

const CURTAIN_TICKS = 10;
/** The title stays up until the first sign is about to come into view. */
const WELCOME_POINTS = 22;

interface HudProps {
  world: World;
  /** The best score of earlier runs. */
  best(): number;
}

function Score({ world, best }: HudProps) {
  const [score, record] = useLive(() => [scoreOf(world.single(Progress)), best()]);
  return (
    <Hud at="top-right">
      <p class="dino-score">
        <span>Best {Math.max(record, score)}</span>
        <strong class={score > record && record > 0 ? 'record' : ''}>{score}</strong>
      </p>
    </Hud>
  );
}

function NextSign({ world }: HudProps) {
  const name = useLive(() => world.single(Progress).chosen || nextScene(world));
  const entry = catalog.find((other) => other.name === name);
  if (!entry) return null;
  return (
    <div class="dino-next">
      <img src={entry.picture ?? entry.icon} alt="" />
      <div>
        <h2>
          <span>Next:</span> {entry.title}
        </h2>
        <p>{entry.line}</p>
      </div>
      <Button kind="primary" href={linkTo(entry.name)}>
        Enter
      </Button>
    </div>
  );
}

/** Swiping down starts with a touch, and so with a hop. This ducks cleanly. */
function DuckButton({ world: { input } }: HudProps) {
  const release = () => input.release(Duck, 'button');
  return (
    <button
      type="button"
      class="button dino-duck"
      onPointerDown={() => input.press(Duck, 'button')}
      onPointerUp={release}
      onPointerCancel={release}
      onContextMenu={(event) => event.preventDefault()}
    >
      <Icon name="down" /> Duck
    </button>
  );
}

function Crash({ world, best }: HudProps) {
  const score = scoreOf(world.single(Progress));
  const ready = useLive(() => world.single(Progress).stateTicks > RESTART_GUARD);
  return (
    <Hud at="center">
      <div class="dino-crash" role="alert">
        <h2>{score > best() ? 'A new best!' : 'Bonk!'}</h2>
        <p>
          You scored {score}. Best: {Math.max(score, best())}.
        </p>
        <Button kind="primary" icon="restart" disabled={!ready} onClick={() => restartRun(world)}>
          Run again
        </Button>
        <p class="hint">or just jump</p>
      </div>
    </Hud>
  );
}

/** Darkens the picture over the last ticks before the next scene. */
function Curtain({ world }: HudProps) {
  const opacity = useLive(() => clamp(1 - (FLOURISH - world.single(Progress).stateTicks) / CURTAIN_TICKS, 0, 1));
  return <div class="dino-curtain" style={{ opacity }} />;
}

export function DinoHud(props: HudProps) {
  const { state, starting } = useLive(() => {
    const progress = props.world.single(Progress);
    return { state: progress.state, starting: progress.startedAt === 0 && scoreOf(progress) < WELCOME_POINTS };
  });
  return (
    <>
      {starting && (
        <div class="dino-welcome">
          <img class="dino-logo" src={pictures.logo} alt="Collapse Arcade" />
          <p class="dino-keys">
            <kbd>Space</kbd> or <kbd>↑</kbd> jumps, <kbd>↓</kbd> ducks
          </p>
          <p class="dino-touch">Tap to jump, and hold to go higher</p>
        </div>
      )}
      <Score {...props} />
      <Hud at="bottom" bare>
        <DuckButton {...props} />
        <NextSign {...props} />
      </Hud>
      {state === 'crashed' && <Crash {...props} />}
      {state === 'entering' && <Curtain {...props} />}
    </>
  );
}
