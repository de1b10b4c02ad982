import type { ReadonlySignal, Signal } from '@preact/signals';
import type { Topology } from 'collapse-arcade';
import type { ComponentChildren } from 'preact';
import pictures from '../../../assets/built/pictures/graphs.ts';
import { InTurn } from '../../shared/in-turn.tsx';
import { Edges, pointsAt } from '../edges.tsx';
import { moveFocusInTable } from './grid-keys.ts';
import {
  byId,
  cellOf,
  DAY_NAMES,
  detailsOf,
  isAway,
  type Lessons,
  type Place,
  pinAt,
  range,
  type School,
  type Time,
  timeName,
  timesOf,
} from './school.ts';

export const BOWS = { 'same time': 0.5, 'next period': 0, 'same day': 0.45 };

const COLOURS = ['sky', 'gold', 'leaf', 'lilac', 'sand', 'mint', 'pink', 'peach', 'cloud', 'orange', 'lime', 'butter'];

export const colourOf = (subject: number) => `var(--${COLOURS[(subject - 1) % COLOURS.length]})`;

/** Whose week is shown large. */
export interface Owner {
  list: 'classes' | 'teachers' | 'rooms';
  id: number;
}

export interface GridProps {
  school: School;
  lessons: Lessons;
  /** Undefined while edges are hidden. */
  topology?: Topology;
  pointed: Signal<number>;
  edgeCell: ReadonlySignal<number>;
  moved: readonly number[];
  /** While the solver is watched: how many things each open cell could hold. */
  optionCounts?: readonly number[];
  /** In real time, the whole school is drawn a class per frame. */
  isLive: boolean;
  onPick(place: Place): void;
  onMove(from: number, to: Place): void;
}

const DRAGGED = 'application/x-lesson';

interface SlotProps {
  grid: GridProps;
  place: Place;
  isFirst: boolean;
  children(details: NonNullable<ReturnType<typeof detailsOf>>): ComponentChildren;
}

function Slot({ grid, place, isFirst, children }: SlotProps) {
  const { school, lessons, pointed } = grid;
  const cell = cellOf(school, place);
  const lesson = lessons[cell];
  const details = detailsOf(school, place, lesson);
  const isPinned = !!pinAt(school, place);
  const what = details
    ? [details.subject.name, details.teacher.name, details.room?.name].filter(Boolean).join(', ')
    : lesson
      ? 'free'
      : 'open';
  const name = `${byId(school.classes, place.class).name}, ${timeName(place)}: ${what}${isPinned ? ', pinned' : ''}`;
  const drop = (event: DragEvent) => {
    const from = event.dataTransfer?.getData(DRAGGED);
    if (from) grid.onMove(Number(from), place);
  };
  return (
    <button
      type="button"
      data-cell={cell}
      class={`timetable-slot ${details ? lesson?.part : 'free'} ${grid.moved.includes(cell) ? 'moved' : ''}`}
      style={details && { '--subject': colourOf(details.subject.id) }}
      tabIndex={isFirst ? 0 : -1}
      title={name}
      draggable={!!lesson}
      onClick={() => grid.onPick(place)}
      onDragStart={(event) => event.dataTransfer?.setData(DRAGGED, String(cell))}
      onDragOver={(event) => event.dataTransfer?.types.includes(DRAGGED) && event.preventDefault()}
      onDrop={drop}
      {...pointsAt(pointed, cell)}
    >
      <span class="graphs-spoken">{name}</span>
      <span class="timetable-face" aria-hidden="true">
        {details ? children(details) : !lesson && grid.optionCounts?.[cell]}
      </span>
      {isPinned && <img src={pictures.pin} alt="" draggable={false} />}
    </button>
  );
}

const EdgesOver = ({ topology, edgeCell, anchor }: GridProps & { anchor?: number }) =>
  topology && <Edges topology={topology} bows={BOWS} cell={edgeCell} anchor={anchor} />;

/** One class's, teacher's or room's week, with the days side by side. */
export function Week({ grid, owner }: { grid: GridProps; owner: Owner }) {
  const { school, lessons } = grid;
  const isOfClass = owner.list === 'classes';
  const isOwn = (place: Place) => {
    if (isOfClass) return place.class === owner.id;
    const details = detailsOf(school, place, lessons[cellOf(school, place)]);
    return (owner.list === 'teachers' ? details?.teacher : details?.room)?.id === owner.id;
  };

  function slot(at: Time) {
    const place = school.classes.map((group) => ({ class: group.id, ...at })).find(isOwn);
    const isFirst = at.day + at.period === 0;
    if (!place) {
      const state = owner.list === 'teachers' && isAway(byId(school.teachers, owner.id), at) ? 'away' : 'free';
      return (
        <button
          type="button"
          class={`timetable-slot free ${state}`}
          tabIndex={isFirst ? 0 : -1}
          aria-disabled="true"
          aria-label={`${timeName(at)}: ${state}`}
        >
          {state === 'away' && state}
        </button>
      );
    }
    return (
      <Slot {...{ grid, place, isFirst }}>
        {({ subject, teacher, room }) => (
          <>
            <b>{subject.name}</b>
            <small>
              {[isOfClass ? teacher.name : byId(school.classes, place.class).name, room?.name]
                .filter(Boolean)
                .join(' · ')}
            </small>
          </>
        )}
      </Slot>
    );
  }

  return (
    <div class="timetable-week">
      <table onKeyDown={moveFocusInTable}>
        <thead>
          <tr>
            <td />
            {range(school.days).map((day) => (
              <th key={day} scope="col">
                {DAY_NAMES[day].slice(0, 3)}
              </th>
            ))}
          </tr>
        </thead>
        <tbody>
          {range(school.periods).map((period) => (
            <tr key={period}>
              <th scope="row">{period + 1}</th>
              {range(school.days).map((day) => (
                <td key={day}>{slot({ day, period })}</td>
              ))}
            </tr>
          ))}
        </tbody>
      </table>
      <EdgesOver key={`${owner.list} ${owner.id}`} {...grid} anchor={0.92} />
    </div>
  );
}

/** The whole school: a row for each class, and a column for each period of the week. */
export function Overview({ grid, owner }: { grid: GridProps; owner: Signal<Owner> }) {
  const { school } = grid;
  return (
    <div class="timetable-scroller">
      <div class="timetable-overview" style={{ '--slots': school.days * school.periods }}>
        <table onKeyDown={moveFocusInTable} aria-label="The whole school">
          <thead>
            <tr>
              <td />
              {range(school.days).map((day) => (
                <th key={day} scope="colgroup" colSpan={school.periods}>
                  {school.periods > 3 ? DAY_NAMES[day] : DAY_NAMES[day].slice(0, 2)}
                </th>
              ))}
            </tr>
          </thead>
          <tbody>
            {school.classes.map(({ id, name }, row) => (
              <tr key={id}>
                <th scope="row">
                  <button
                    type="button"
                    class="timetable-class"
                    title={name}
                    tabIndex={row === 0 ? 0 : -1}
                    aria-pressed={owner.value.list === 'classes' && owner.value.id === id}
                    onClick={() => (owner.value = { list: 'classes', id })}
                  >
                    {name}
                  </button>
                </th>
                <InTurn waits={grid.isLive}>
                  {timesOf(school).map((at, slot) => (
                    <td key={slot} class={at.period === 0 ? 'dawn' : ''}>
                      <Slot grid={grid} place={{ class: id, ...at }} isFirst={false}>
                        {({ subject }) => [...subject.name].slice(0, 2).join('')}
                      </Slot>
                    </td>
                  ))}
                </InTurn>
              </tr>
            ))}
          </tbody>
        </table>
        <EdgesOver {...grid} />
      </div>
    </div>
  );
}
