import { useSignal } from '@preact/signals';
import { randomSeed } from 'collapse-arcade';
import { useMemo } from 'preact/hooks';
import { PictureCanvas } from '../../shared/picture-canvas.tsx';
import type { Sample } from '../../shared/samples.ts';
import { ON_STUCK_HINTS, ON_STUCK_NAMES, PROPAGATION_HINTS, PROPAGATION_NAMES } from '../../shared/switches.ts';
import {
  Button,
  bind,
  copyLink,
  Panel,
  Section,
  SeedField,
  Segmented,
  Select,
  SizeField,
  Slider,
  Toggle,
} from '../../shell/index.ts';
import type { Brief } from '../recipe.ts';
import { SIZES, SPEEDS } from '../settings.ts';
import { commonestTiles } from '../shares.ts';
import { SEED_COUNT } from '../survey.ts';
import type { Surveyor } from '../surveyor.ts';
import { Lessons } from './lessons.tsx';
import type { Parts } from './parts.ts';

interface PanelProps extends Parts {
  samples: readonly Pick<Sample, 'id' | 'title'>[];
  surveyor: Surveyor;
}

const portraitOf = ({ sample, model, shares }: Brief) =>
  sample.model === 'tiles' ? model.pictureOf(commonestTiles(shares, 1)[0]) : sample.picture;

export function SidePanel({ desk, timeline: { recipe }, samples, surveyor, isTeaching }: PanelProps) {
  const { link } = desk;
  const unfolded = useSignal(false);
  const portrait = useMemo(() => portraitOf(recipe), [recipe]);
  const showLesson = () => {
    isTeaching.value = true;
    unfolded.value = false;
  };
  return (
    <Panel title="Lessons and settings" unfolded={unfolded}>
      <div class="compare-panel stack">
        <div class="compare-sample">
          <PictureCanvas picture={portrait} />
          <Select
            label="Sample"
            value={bind(link.sample.value, (id) => desk.chooseSample(id))}
            options={samples.map(({ id, title }) => ({ value: id, label: title }))}
          />
          <Button icon="dice" title="Another seed" onClick={() => (link.seed.value = randomSeed())} />
        </div>
        <Button
          icon="chart"
          title="Chart how often each finishes, its time and its share error"
          onClick={() => surveyor.start(recipe)}
        >
          Run {SEED_COUNT} seeds
        </Button>
        <Section title="Lessons">
          <Lessons desk={desk} onPick={showLesson} />
        </Section>
        <Section title="Switches">
          <Segmented
            label="Propagation"
            hint={PROPAGATION_HINTS[link.propagation.value]}
            value={link.propagation}
            options={PROPAGATION_NAMES}
          />
          <Segmented
            label="When stuck"
            hint={ON_STUCK_HINTS[link['on-stuck'].value]}
            value={link['on-stuck']}
            options={ON_STUCK_NAMES}
          />
          <Toggle label="Match shares" hint="Steers the weights to the sample’s shares." value={link['match-shares']} />
        </Section>
        <Section title="Size, seed and speed" folded>
          <SizeField
            label="Size"
            hint={`In ${recipe.model.kind === 'overlap' ? 'pixels' : 'cells'}, for each panel.`}
            value={bind(recipe.size, (size) => (link.size.value = size))}
            {...SIZES}
          />
          <SeedField value={link.seed} />
          <Slider
            label="Speed"
            hint="Long runs hurry on from this pace."
            value={link.speed}
            format={(speed) => `${speed} steps a second`}
            {...SPEEDS}
          />
          <Button icon="link" onClick={copyLink}>
            Copy link
          </Button>
        </Section>
      </div>
    </Panel>
  );
}
