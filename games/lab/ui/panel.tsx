import { lab } from 'collapse-arcade';
import { useEffect, useState } from 'preact/hooks';
import { listSamples } from '../../shared/library.ts';
import {
  Button,
  bind,
  chooseFiles,
  copyLink,
  NumberField,
  Panel,
  Row,
  Section,
  SeedField,
  Select,
} from '../../shell/index.ts';
import { type Bench, OPENED } from '../bench.ts';
import { save } from '../saving.ts';
import type { LabSettings } from '../settings.ts';

interface Props {
  bench: Bench;
  settings: LabSettings;
}

function SampleChoice({ bench, settings }: Props) {
  const [library, setLibrary] = useState<Awaited<ReturnType<typeof listSamples>>>([]);
  useEffect(() => void listSamples().then(setLibrary), []);
  const { takesSample } = lab.EXPERIMENTS[settings.experiment.value];
  const opened = bench.opened.value;
  const options = [
    { value: '', label: "The experiment's own" },
    ...(opened ? [{ value: OPENED, label: opened.map(({ name }) => name).join(', ') }] : []),
    ...library.map(({ id, title }) => ({ value: id, label: title })),
  ];
  return (
    <>
      <Select
        label="Tiles"
        hint={takesSample ? 'Or a sample from the gallery, or one you drew.' : 'This experiment always uses its own.'}
        value={takesSample ? settings.sample : bind('', () => {})}
        options={options}
        disabled={!takesSample}
      />
      <Button icon="open" onClick={async () => bench.open(await chooseFiles({ multiple: true }))}>
        Time your own sample…
      </Button>
    </>
  );
}

function Saving({ bench }: Pick<Props, 'bench'>) {
  const report = bench.report.value;
  const isEmpty = !report?.series[0].points.length;
  return (
    <>
      <Row>
        {(['csv', 'json', 'png'] as const).map((format) => (
          <Button key={format} icon="save" disabled={isEmpty} onClick={() => report && save(report, format)}>
            {format.toUpperCase()}
          </Button>
        ))}
      </Row>
      <p class="hint">Each file notes this browser and machine.</p>
    </>
  );
}

export function LabPanel({ bench, settings, onRun }: Props & { onRun(): void }) {
  const { repeats, cap } = lab.EFFORT;
  const { isBusy } = bench;
  const actions = (
    <>
      <Button kind="primary" icon={isBusy ? 'close' : 'restart'} onClick={isBusy ? () => bench.cancel() : onRun}>
        {isBusy ? 'Cancel' : 'Run again'}
      </Button>
      <Button icon="link" onClick={copyLink}>
        Copy link
      </Button>
    </>
  );
  return (
    <Panel actions={actions}>
      <SampleChoice bench={bench} settings={settings} />
      <Section title="Save">
        <Saving bench={bench} />
      </Section>
      <Section title="Method">
        <NumberField
          label="Repeats"
          hint="Timed runs at each point, after a warm-up."
          value={settings.repeats}
          min={repeats.min}
          max={repeats.max}
        />
        <NumberField
          label="Time cap per point, in seconds"
          hint="Raise it to follow slow lines further."
          value={settings.cap}
          min={cap.min}
          max={cap.max}
          step={cap.min}
        />
        <SeedField hint="The same seed gives the same maps." value={settings.seed} />
      </Section>
    </Panel>
  );
}
