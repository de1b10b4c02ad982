import type { ReadonlySignal } from '@preact/signals';
import pictures from '../../../assets/built/pictures/runner.ts';
import { districts } from '../../../assets/rules/runner.ts';
import type { World } from '../../../engine/index.ts';
import { Button, Hud, useLive } from '../../shell/index.ts';
import { Autopilot } from '../autopilot.ts';
import { Powers, Runner, Score } from '../components.ts';
import { COINS_PER_MULTIPLIER, multiplierOf, POWER_TICKS, TOP_MULTIPLIER } from '../pickups.ts';
import type { RunnerSettings } from '../settings.ts';
import { stretchUnderfoot } from '../track/laying.ts';
import { districtAt } from '../track/pace.ts';

export type Best = ReadonlySignal<{ score: number; isNew: boolean }>;

export const figure = (value: number) => String(Math.floor(value)).replace(/\B(?=(\d{3})+$)/g, ',');

const METER_STEPS = 30;
const BANNER_METRES = 44;
const HINT_METRES = 70;

function Points({ world }: { world: World }) {
  return <b class="runner-points">{figure(useLive(() => Math.floor(world.single(Score).points)))}</b>;
}

function Meter({ kind, label, filled }: { kind: 'coin' | 'magnet' | 'shield'; label: string; filled: number }) {
  return (
    <div class={`runner-meter ${kind}`}>
      <img src={pictures[kind]} alt={kind === 'coin' ? 'Coins' : ''} />
      <span>{label}</span>
      <i style={{ '--filled': filled }} />
    </div>
  );
}

export function Scoreboard({ world, best }: { world: World; best: Best }) {
  const { coins, multiplier, streak, magnet, shield } = useLive(() => {
    const score = world.single(Score);
    const left = (power: 'magnet' | 'shield') =>
      Math.ceil((world.single(Powers)[power] / POWER_TICKS[power]) * METER_STEPS) / METER_STEPS;
    const { coins, streak } = score;
    return { coins, streak, multiplier: multiplierOf(score), magnet: left('magnet'), shield: left('shield') };
  });
  const towardsNext = multiplier === TOP_MULTIPLIER ? 1 : (streak % COINS_PER_MULTIPLIER) / COINS_PER_MULTIPLIER;
  return (
    <Hud>
      <div class="runner-board">
        <div class="runner-line">
          <Points world={world} />
          <span key={multiplier} class="runner-multiplier">
            ×{multiplier}
          </span>
        </div>
        <Meter kind="coin" label={figure(coins)} filled={towardsNext} />
        {magnet > 0 && <Meter kind="magnet" label="Magnet" filled={magnet} />}
        {shield > 0 && <Meter kind="shield" label="Shield" filled={shield} />}
        {best.value.score > 0 && <small>Best {figure(best.value.score)}</small>}
      </div>
    </Hud>
  );
}

export function Switches({ settings: { autopilot, costs } }: { settings: RunnerSettings }) {
  return (
    <Hud at="top-right" bare>
      <div class="runner-switches">
        <Button
          icon={autopilot.value ? 'play' : 'eye'}
          onClick={() => Object.assign(autopilot, { value: !autopilot.value })}
        >
          {autopilot.value ? 'Take over' : 'Watch'}
        </Button>
        <Button pressed={costs.value} onClick={() => Object.assign(costs, { value: !costs.value })}>
          Costs
        </Button>
      </div>
    </Hud>
  );
}

/** Says how to play at the start of a run, and names each district on the way in. */
export function Banner({ world, hasRoomForHints }: { world: World; hasRoomForHints: boolean }) {
  const { title, hints } = useLive(() => {
    const { distance, crashedInto } = world.single(Runner);
    const { chunk, start } = stretchUnderfoot(world);
    const isFirst = chunk.index === 0 || (chunk.index > 0 && districtAt(chunk.row - chunk.rows) !== chunk.district);
    return {
      title: !crashedInto && isFirst && distance - start < BANNER_METRES ? districts[chunk.district].title : '',
      hints: !crashedInto && distance < HINT_METRES && !world.single(Autopilot).engaged,
    };
  });
  return (
    <>
      {title && (
        <Hud at="top" bare>
          <p class="runner-banner">{title}</p>
        </Hud>
      )}
      {hints && hasRoomForHints && (
        <Hud at="bottom">
          <p class="runner-hints">
            <span class="runner-on-touch">Swipe</span>
            <span>
              <kbd>←</kbd> <kbd>→</kbd> lane
            </span>
            <span>
              <kbd>↑</kbd> jump
            </span>
            <span>
              <kbd>↓</kbd> roll
            </span>
          </p>
        </Hud>
      )}
    </>
  );
}
