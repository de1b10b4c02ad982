import { commandLineFor, TRAVERSALS } from 'collapse-arcade';
import { TRAVERSAL_LOOKS } from '../../shared/traversals.ts';
import {
  Button,
  bind,
  copyText,
  download,
  NumberField,
  Row,
  Section,
  SeedField,
  Segmented,
  Select,
  SizeField,
  Stats,
  Toggle,
  useLive,
} from '../../shell/index.ts';
import { settingsOf } from '../jobs.ts';
import { savedNameOf, sourceOf } from '../sets/block-set.ts';
import { type BlockSettings, type Cell, cellWithin, SIZES } from '../settings.ts';
import type { Studio } from '../studio.ts';
import { SetPicker } from './set-picker.tsx';

const PACES = { slow: 'Slowly', normal: 'Quickly', instant: 'At once' };
const ORDERS = TRAVERSALS.map((value) => ({ value, label: TRAVERSAL_LOOKS[value].line }));

export function WorldSettings({ studio }: { studio: Studio }) {
  const { settings, workshop } = studio;
  return (
    <>
      <SetPicker workshop={workshop} />
      <SizeField label="Size" hint="Width, height and depth, up to 64 × 16 × 64." value={settings.size} {...SIZES} />
      <SeedField value={settings.seed} />
      <Segmented label="Build" value={settings.pace} options={PACES} />
      <Exports studio={studio} />
      <Section title="First cell and order" folded={!settings['first-cell'].value}>
        <FirstCell settings={settings} />
        <Select
          label="Order"
          hint="Which cell is decided next. The town grows best by entropy."
          value={settings.traversal}
          options={ORDERS}
        />
      </Section>
      <Section title="Figures" folded>
        <Figures studio={studio} />
      </Section>
    </>
  );
}

function FirstCell({ settings: { size, 'first-cell': first } }: { settings: BlockSettings }) {
  const { width, height, depth } = size.value;
  const cell = first.value && cellWithin(first.value, size.value);
  const middle = { x: width >> 1, y: Math.min(1, height - 1), z: depth >> 1 };
  const field = (at: Cell, axis: keyof Cell, label: string, length: number) => (
    <NumberField
      label={label}
      value={bind(at[axis], (to) => (first.value = { ...at, [axis]: to }))}
      min={0}
      max={length - 1}
    />
  );
  return (
    <>
      <Toggle
        label="Choose the first cell"
        hint="It is outlined in gold while the world goes up."
        value={bind(cell !== undefined, (isChosen) => (first.value = isChosen ? middle : undefined))}
      />
      {cell && (
        <Row>
          {field(cell, 'x', 'East', width)}
          {field(cell, 'y', 'Up', height)}
          {field(cell, 'z', 'South', depth)}
        </Row>
      )}
    </>
  );
}

function Exports({ studio: { foreman, easel, picture } }: { studio: Studio }) {
  const isDone = useLive(() => foreman.site.result?.status === 'done');
  const isPainted = useLive(() => picture() !== undefined);
  const savePicture = async () => {
    const painted = picture();
    if (painted) download(foreman.fileName('png'), await easel.run('savePicture', painted), 'image/png');
  };
  const copyCommand = () => {
    const { order } = foreman.site;
    if (!order) return;
    const files = { input: savedNameOf(order.set), output: foreman.fileName('vox') };
    void copyText(commandLineFor(sourceOf(order.set), settingsOf(order), files), 'Command');
  };
  return (
    <Section title="Export this world">
      <Row>
        <Button icon="save" title="A picture of the view" disabled={!isPainted} onClick={savePicture}>
          .png
        </Button>
        <Button icon="save" title="For MagicaVoxel" disabled={!isDone} onClick={() => foreman.export('vox')}>
          .vox
        </Button>
        <Button icon="save" title="The block in each cell" disabled={!isDone} onClick={() => foreman.export('json')}>
          .json
        </Button>
        <Button icon="link" title="Builds this world from the saved set" disabled={!isDone} onClick={copyCommand}>
          Copy as a command
        </Button>
      </Row>
    </Section>
  );
}

function Figures({ studio: { foreman } }: { studio: Studio }) {
  const stats = useLive(() => foreman.site.result?.stats);
  if (!stats) return <p class="hint">They appear once the solver has ended.</p>;
  const { ms, decisions, contradictions, repairs } = stats;
  const time = `${ms.toFixed(0)} ms`;
  return (
    <Stats rows={{ 'Solver time': time, Decisions: decisions, Contradictions: contradictions, Repairs: repairs }} />
  );
}
