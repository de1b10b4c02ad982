import { InTurn } from '../../shared/in-turn.tsx';
import { Button, bind, formatCount, Slider, useLive } from '../../shell/index.ts';
import type { Parts } from './parts.ts';

type Props = Pick<Parts, 'desk' | 'timeline'>;

function Scrubber({ desk, timeline }: Props) {
  const [position, length] = useLive(() => [timeline.position, timeline.length]);
  return (
    <InTurn waits={desk.isLive && position > 0}>
      <Slider
        label="Timeline"
        value={bind(Math.min(position, length), (step) => timeline.jumpTo(step))}
        min={0}
        max={length}
        format={(step) => `Step ${formatCount(step)}`}
      />
    </InTurn>
  );
}

export function Transport({ desk, timeline }: Props) {
  const state = useLive(() => (timeline.isPlaying ? 'playing' : timeline.isOver ? 'over' : 'paused'));
  const [icon, label] = (
    { playing: ['pause', 'Pause'], paused: ['play', 'Play'], over: ['restart', 'Replay'] } as const
  )[state];
  return (
    <div class="compare-transport">
      <Button kind="primary" icon={icon} onClick={() => timeline.playOrPause()}>
        <span>{label}</span>
      </Button>
      <Button icon="back" title="One step back" onClick={() => timeline.stepBy(-1)} />
      <Button icon="step" title="One step on" onClick={() => timeline.stepBy(1)} />
      <Button icon="finish" title="Go to the end" onClick={() => timeline.jumpTo(Infinity)} />
      <Scrubber desk={desk} timeline={timeline} />
    </div>
  );
}
