import { counted } from '../../shared/counted.ts';
import './timetable.css';
import './editor.css';
import { computed, signal } from '@preact/signals';
import { randomSeed } from 'collapse-arcade';
import pictures from '../../../assets/built/pictures/graphs.ts';
import { InTurn } from '../../shared/in-turn.tsx';
import { Button, chooseFiles, download, Note, notify, Progress, Row, Section } from '../../shell/index.ts';
import { EdgeLegend, edgeCellOf } from '../edges.tsx';
import { SolverRemark } from '../remark.tsx';
import type { Tab, TabContext } from '../tab.ts';
import { SchoolEditor } from './editor.tsx';
import { withoutPin, withPin } from './edits.ts';
import { writeCsv, writeWork } from './files.ts';
import { schoolGraph } from './graph.ts';
import { BOWS, type GridProps, Overview, type Owner, Week } from './grids.tsx';
import { PinDialog } from './pin-dialog.tsx';
import { type Named, type Place, placesOf, samePlace } from './school.ts';
import { TimetableSession } from './session.ts';

const OWNER_LISTS = { classes: 'Classes', teachers: 'Teachers', rooms: 'Rooms' };
const MOST_REASONS = 4;

function Status({ session }: { session: TimetableSession }) {
  const plan = session.plan.value;
  if (session.stepper.shown.value) return <SolverRemark stepper={session.stepper} back="Back to my timetable" />;
  if (!plan) return <Progress label="Planning…" onCancel={() => session.cancel()} />;
  if (plan.status !== 'done') {
    const more = plan.reasons.length - MOST_REASONS;
    return (
      <Note kind="problem">
        <b>{plan.status === 'impossible' ? 'This school has no timetable.' : 'No timetable was found.'}</b>
        {plan.reasons.slice(0, MOST_REASONS).map((reason) => (
          <p key={reason}>{reason}</p>
        ))}
        {more > 0 && <p>And {more} more.</p>}
      </Note>
    );
  }
  const moved = session.moved.value.length;
  return (
    <p role="status">
      <b>Everything fits.</b>{' '}
      {moved > 0 ? `${counted(moved, 'period')} changed. ` : 'Pick any period to pin a lesson there. '}
      {!plan.comforts.noGaps && 'Some free periods may fall between lessons. '}
      {!plan.comforts.spread && 'Some subjects may come more than once in a day.'}
    </p>
  );
}

export function timetableTab(context: TabContext): Tab {
  const { settings, audio } = context;
  const session = new TimetableSession(context);
  const { school, stepper } = session;
  const owner = signal<Owner>({ list: 'classes', id: 0 });
  const pinning = signal<Place | undefined>(undefined);
  const pointed = signal(-1);
  const edgeCell = edgeCellOf(pointed, stepper);
  const topology = computed(() => schoolGraph(school.value));
  const keepOwner = () => {
    const { list, id } = owner.value;
    const items: Named[] = school.value[list];
    if (!items.some((item) => item.id === id)) owner.value = { list: 'classes', id: school.value.classes[0].id };
  };
  keepOwner();
  context.onChange([school], keepOwner);

  function onMove(cell: number, to: Place): void {
    const [from, lesson] = [placesOf(school.value)[cell], session.work.value.lessons[cell]];
    if (!lesson || samePlace(from, to) || stepper.shown.value) return;
    if (from.class !== to.class) notify('A lesson can only move within its own class.');
    else session.edit(withPin(withoutPin(school.value, from), { ...to, subject: lesson.subject }));
  }

  function onPick(place: Place): void {
    if (stepper.shown.value) return;
    audio.play('ui/move');
    pinning.value = place;
  }

  const OwnerPicker = () => (
    <select
      aria-label="Whose week"
      value={`${owner.value.list} ${owner.value.id}`}
      onChange={(event) => {
        const [list, id] = event.currentTarget.value.split(' ');
        owner.value = { list: list as Owner['list'], id: Number(id) };
      }}
    >
      {Object.entries(OWNER_LISTS).map(([list, label]) => (
        <optgroup key={list} label={label}>
          {school.value[list as Owner['list']].map(({ id, name }) => (
            <option key={id} value={`${list} ${id}`}>
              {name}
            </option>
          ))}
        </optgroup>
      ))}
    </select>
  );

  function Grids() {
    const walk = stepper.shown.value?.walk;
    const plan = session.plan.value;
    const grid: GridProps = {
      school: school.value,
      lessons: walk?.lessons ?? session.work.value.lessons,
      topology: settings.edges.value ? topology.value : undefined,
      moved: walk ? [walk.focus] : session.moved.value,
      optionCounts: walk?.optionCounts,
      isLive: !context.manualClock,
      ...{ pointed, edgeCell, onPick, onMove },
    };
    return (
      <div class={`timetable-grids ${plan && plan.status !== 'done' && !walk ? 'stale' : ''}`}>
        <Week grid={grid} owner={owner.value} />
        <Overview grid={grid} owner={owner} />
      </div>
    );
  }

  const Pinning = () =>
    pinning.value && <PinDialog session={session} place={pinning.value} onClose={() => (pinning.value = undefined)} />;

  const View = () => (
    <div class="timetable-board" style={{ '--slate-picture': `url("${pictures.slate}")` }}>
      <div class="timetable-top">
        <OwnerPicker />
        <div class="timetable-status">
          <Status session={session} />
        </div>
        <Button icon="undo" title="Undo" disabled={session.past.value.length === 0} onClick={() => session.undo()} />
        <Button icon="redo" title="Redo" disabled={session.future.value.length === 0} onClick={() => session.redo()} />
      </div>
      <Grids />
      {settings.edges.value && <EdgeLegend bows={BOWS} />}
      <Pinning />
    </div>
  );

  async function chooseSchool(): Promise<void> {
    const [file] = await chooseFiles({ accept: '.json' });
    if (file) await session.openFile(file);
  }

  const CsvButton = () => (
    <Button
      icon="save"
      disabled={session.plan.value?.status !== 'done'}
      onClick={() => download('timetable.csv', writeCsv(school.value, session.work.value.lessons), 'text/csv')}
    >
      Timetable as CSV
    </Button>
  );

  const Settings = () => (
    <>
      <Row>
        <Button
          kind="primary"
          icon="dice"
          title="Plan afresh, keeping the pins"
          onClick={() => (settings.seed.value = randomSeed())}
        >
          Another timetable
        </Button>
        <Button
          icon="close"
          disabled={school.value.pins.length === 0}
          onClick={() => session.edit({ ...school.value, pins: [] })}
        >
          Unpin all
        </Button>
      </Row>
      <InTurn waits="once">
        <SchoolEditor school={school.value} edit={(edited) => session.edit(edited)} owner={owner} />
      </InTurn>
      <Section title="Files" folded>
        <Row>
          <CsvButton />
          <Button
            icon="save"
            onClick={() => download('school.json', writeWork(session.work.value), 'application/json')}
          >
            Save the school
          </Button>
          <Button icon="open" onClick={chooseSchool}>
            Open a school
          </Button>
          <Button icon="restart" onClick={() => session.openExample()}>
            Back to the example
          </Button>
        </Row>
      </Section>
    </>
  );

  return {
    session,
    View,
    Settings,
    strap: 'A school’s week with no clashes. Pin or drag a lesson, or edit the school.',
  };
}
