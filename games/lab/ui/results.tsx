import { lab } from 'collapse-arcade';
import { useRef } from 'preact/hooks';
import pictures from '../../../assets/built/pictures/lab.ts';
import { InTurn } from '../../shared/in-turn.tsx';
import { Note, Page, Progress, Tabs } from '../../shell/index.ts';
import type { Bench } from '../bench.ts';
import { EXPERIMENT_NAMES, type LabSettings } from '../settings.ts';
import { answerHeading, BASES, BUDGET_NAMES, type Budget, contrastOf, provenance, titleOf } from '../wording.ts';
import { FigureChart, TimeChart } from './charts.tsx';
import { Phases } from './phases.tsx';
import { Measurements, Summary } from './tables.tsx';

const TABS = EXPERIMENT_NAMES.map((value) => ({ value, label: lab.EXPERIMENTS[value].title }));

const PICTURES: Record<lab.ExperimentName, string> = {
  ladder: pictures.tees,
  traversals: pictures.tees,
  stuck: pictures.stuck,
  tiles: pictures.wang,
  '3d': pictures.cubes,
  runner: pictures.track,
};

function Status({ bench, shown }: Pick<ResultsProps, 'bench' | 'shown'>) {
  const state = bench.state.value;
  const progress = shown.value?.progress;
  if (state === 'starting') return <Progress label="Getting ready" />;
  if (state === 'running') return <Progress label={progress?.label ?? 'Finishing'} value={progress?.share ?? 1} />;
  const lines = { done: 'Measured on this device.', cancelled: 'Cancelled.', failed: 'Stopped.' };
  return <p role="status">{lines[state]}</p>;
}

function Answer({ budget, fit, isBusy }: { budget: Budget; fit?: lab.Fit; isBusy: boolean }) {
  return (
    <div class="lab-answer">
      <dt>In {BUDGET_NAMES[budget]}</dt>
      <dd>
        <strong>{fit?.size ?? (isBusy ? '…' : 'Unknown')}</strong>
        <p class="hint">{fit ? BASES[fit.basis] : isBusy ? 'measuring' : 'too few runs finished in time'}</p>
      </dd>
    </div>
  );
}

function Contrast({ report }: { report: lab.Report }) {
  const contrast = contrastOf(report);
  if (!contrast) return null;
  return (
    <p class="lab-contrast">
      At {contrast.size}, <b>{contrast.fastest}</b> was <strong>{contrast.ratio}× as fast</strong> as{' '}
      <b>{contrast.slowest}</b>.
    </p>
  );
}

function Answers({ report, isBusy }: { report: lab.Report; isBusy: boolean }) {
  const { name, fits } = report.series[report.featured];
  return (
    <section class="lab-card lab-answers">
      <h3>{answerHeading(report)}</h3>
      <dl>
        <Answer budget="frame" fit={fits.frame} isBusy={isBusy} />
        <Answer budget="second" fit={fits.second} isBusy={isBusy} />
      </dl>
      <p class="hint">
        For the thick line, <b>{name}</b>, on {report.subject}.
      </p>
      <Contrast report={report} />
    </section>
  );
}

function Provenance({ report }: { report: lab.Report }) {
  return <p class="hint lab-provenance">{provenance(report).join(' ')}</p>;
}

function Findings({ report, isBusy, waits }: { report: lab.Report; isBusy: boolean; waits: boolean }) {
  return (
    <>
      <div class="lab-lead">
        <InTurn waits={waits}>
          <Answers report={report} isBusy={isBusy} />
        </InTurn>
        <InTurn waits={waits}>
          <TimeChart report={report} />
        </InTurn>
      </div>
      <InTurn waits={waits}>
        <Summary report={report} />
      </InTurn>
      <InTurn waits={waits}>
        <Phases report={report} />
      </InTurn>
      <InTurn waits={waits}>
        <FigureChart key={report.experiment} report={report} />
      </InTurn>
      <InTurn waits={waits}>
        <Measurements report={report} />
        <Provenance report={report} />
      </InTurn>
    </>
  );
}

interface ResultsProps {
  bench: Bench;
  /** The bench's report, which may be some frames behind. */
  shown: Bench['report'];
  settings: LabSettings;
  manualClock: boolean;
}

/** Apart from the rest of the page, which a new point need not render again. */
function Latest({ bench, shown, manualClock }: Omit<ResultsProps, 'settings'>) {
  const report = shown.value;
  // The first render is under the loading screen, where frames do not matter.
  const isFirst = useRef(true);
  const waits = !isFirst.current && !manualClock;
  isFirst.current = false;
  if (!report) return null;
  return (
    <>
      {bench.isStale.value && !bench.isBusy && <Note>Measured earlier: {titleOf(report)}.</Note>}
      <Findings report={report} isBusy={bench.isBusy} waits={waits} />
    </>
  );
}

export function Results({ bench, shown, settings, manualClock }: ResultsProps) {
  const experiment = settings.experiment.value;
  return (
    <Page label="Measurements">
      <div class="lab stack">
        <Tabs label="Experiment" value={settings.experiment} options={TABS}>
          <header class="lab-header">
            <img src={PICTURES[experiment]} alt="" />
            <h2>{lab.EXPERIMENTS[experiment].question}</h2>
            <div class="lab-status">
              <Status bench={bench} shown={shown} />
            </div>
          </header>
          {bench.problem.value && <Note kind="problem">{bench.problem.value}</Note>}
          <Latest bench={bench} shown={shown} manualClock={manualClock} />
        </Tabs>
      </div>
    </Page>
  );
}
