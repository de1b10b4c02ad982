import { type Signal, useSignal } from '@preact/signals';
import type { ComponentChildren } from 'preact';
import { type Binding, Button, bind, NumberField, Row, Section, Select, TextField, Toggle } from '../../shell/index.ts';
import {
  canAdd,
  type ListName,
  whyKept,
  withAbsenceToggled,
  withChanged,
  withCourse,
  withNew,
  without,
} from './edits.ts';
import { moveFocusInTable } from './grid-keys.ts';
import { colourOf, type Owner } from './grids.tsx';
import {
  byId,
  type Course,
  courseOf,
  coursesBy,
  coursesFor,
  DAY_NAMES,
  isAway,
  MOST,
  type Named,
  NOTHING,
  range,
  type School,
  timeName,
  totalHours,
} from './school.ts';

interface Editing {
  school: School;
  edit(school: School): void;
}

const optionsOf = (items: readonly Named[]) => items.map(({ id, name }) => ({ value: id, label: name }));

interface ListProps extends Editing {
  list: ListName;
  noun: string;
  chosen: Binding<number>;
  children?(id: number): ComponentChildren;
}

/** Picks one of a list, and renames, adds and deletes. Its children edit the rest of the one picked. */
function ListEditor({ school, edit, list, noun, chosen, children }: ListProps) {
  const items: Named[] = school[list];
  const item = items.find(({ id }) => id === chosen.value) ?? items.at(0);
  const kept = item && whyKept(school, list, item.id);
  const add = () => {
    const grown = withNew(school, list);
    edit(grown);
    chosen.value = grown[list][items.length].id;
  };
  const rename = (name: string) =>
    item && name.trim() && edit(withChanged(school, list, item.id, { name: name.trim() }));
  return (
    <>
      {item && (
        <Row>
          <Select label={noun} value={bind(item.id, (id) => (chosen.value = id))} options={optionsOf(items)} />
          <TextField label={`${noun}’s name`} maxLength={MOST.letters} value={bind(item.name, rename)} />
        </Row>
      )}
      {item && children?.(item.id)}
      <Row>
        <Button icon="plus" disabled={!canAdd(school, list)} onClick={add}>
          Add a {noun.toLowerCase()}
        </Button>
        {item && (
          <Button icon="trash" disabled={!!kept} onClick={() => edit(without(school, list, item.id))}>
            Delete this {noun.toLowerCase()}
          </Button>
        )}
      </Row>
      {kept && <p class="hint">{kept}</p>}
    </>
  );
}

function Courses({ school, edit, group }: Editing & { group: number }) {
  const slots = school.days * school.periods;
  const hours = totalHours(coursesFor(school, group));

  function row({ id: subject, name }: Named) {
    const usualTeacher = school.courses.find((other) => other.subject === subject)?.teacher ?? school.teachers[0].id;
    const course = courseOf(school, { class: group, subject }) ?? {
      class: group,
      subject,
      teacher: usualTeacher,
      hours: 0,
      doubles: 0,
    };
    const picker = (field: keyof Course, options: { value: number; label: string | number }[]) => (
      <td>
        <select
          aria-label={`${name}: ${field}`}
          value={course[field]}
          disabled={field !== 'hours' && course.hours === 0}
          onChange={(event) => edit(withCourse(school, { ...course, [field]: Number(event.currentTarget.value) }))}
        >
          {options.map(({ value, label }) => (
            <option key={value} value={value}>
              {label}
            </option>
          ))}
        </select>
      </td>
    );
    const upTo = (most: number) => range(most + 1).map((value) => ({ value, label: value }));
    return (
      <tr key={subject}>
        <th scope="row" style={{ '--subject': colourOf(subject) }}>
          {name}
        </th>
        {picker('teacher', optionsOf(school.teachers))}
        {picker('hours', upTo(Math.max(slots, course.hours)))}
        {picker('doubles', upTo(Math.max(course.hours >> 1, course.doubles)))}
      </tr>
    );
  }

  return (
    <>
      <table class="timetable-courses">
        <thead>
          <tr>
            {['Subject', 'Teacher', 'Hours', 'Doubles'].map((heading) => (
              <th key={heading} scope="col">
                {heading}
              </th>
            ))}
          </tr>
        </thead>
        <tbody>{school.subjects.map(row)}</tbody>
      </table>
      <p class={hours > slots ? 'hint problem' : 'hint'}>
        {hours} of {slots} periods are lessons. A double takes two of a subject’s hours.
      </p>
    </>
  );
}

function Absences({ school, edit, id }: Editing & { id: number }) {
  const teacher = byId(school.teachers, id);
  const periods = range(school.periods);
  return (
    <>
      <table class="timetable-absences" onKeyDown={moveFocusInTable} aria-label={`When ${teacher.name} is away`}>
        <tbody>
          {range(school.days).map((day) => (
            <tr key={day}>
              <th scope="row">
                <button
                  type="button"
                  tabIndex={day === 0 ? 0 : -1}
                  title={`All of ${DAY_NAMES[day]}`}
                  onClick={() =>
                    edit(
                      withAbsenceToggled(
                        school,
                        id,
                        periods.map((period) => ({ day, period })),
                      ),
                    )
                  }
                >
                  {DAY_NAMES[day].slice(0, 3)}
                </button>
              </th>
              {periods.map((period) => (
                <td key={period}>
                  <button
                    type="button"
                    tabIndex={-1}
                    aria-label={`Away on ${timeName({ day, period })}`}
                    aria-pressed={isAway(teacher, { day, period })}
                    onClick={() => edit(withAbsenceToggled(school, id, [{ day, period }]))}
                  >
                    {period + 1}
                  </button>
                </td>
              ))}
            </tr>
          ))}
        </tbody>
      </table>
      <p class="hint">
        Cross out the periods when {teacher.name} is away. Hours to teach: {totalHours(coursesBy(school, id))}.
      </p>
    </>
  );
}

/** Picking a class, a teacher or a room to edit also shows its week. */
export function SchoolEditor({ owner, ...editing }: Editing & { owner: Signal<Owner> }) {
  const { school, edit } = editing;
  const picked = useSignal({ classes: 0, teachers: 0, subjects: 0, rooms: 0 });
  const listProps = (list: ListName) => ({
    ...editing,
    list,
    chosen: bind(owner.value.list === list ? owner.value.id : picked.value[list], (id) => {
      picked.value = { ...picked.value, [list]: id };
      if (list !== 'subjects') owner.value = { list, id };
    }),
  });
  const subjectFields = (id: number) => {
    const { room, endsDay } = byId(school.subjects, id);
    const rooms = [{ value: NOTHING, label: 'The class’s own' }, ...optionsOf(school.rooms)];
    return (
      <>
        <Select
          label="Taught in"
          value={bind(room, (room) => edit(withChanged(school, 'subjects', id, { room })))}
          options={rooms}
        />
        <Toggle
          label="Ends the day"
          hint="No lesson may follow it."
          value={bind(endsDay, (endsDay) => edit(withChanged(school, 'subjects', id, { endsDay })))}
        />
      </>
    );
  };
  return (
    <>
      <Section title="Classes and their hours">
        <ListEditor {...listProps('classes')} noun="Class">
          {(id) => <Courses {...editing} group={id} />}
        </ListEditor>
      </Section>
      <Section title="Teachers" folded>
        <ListEditor {...listProps('teachers')} noun="Teacher">
          {(id) => <Absences {...editing} id={id} />}
        </ListEditor>
      </Section>
      <Section title="Subjects" folded>
        <ListEditor {...listProps('subjects')} noun="Subject">
          {subjectFields}
        </ListEditor>
      </Section>
      <Section title="Special rooms" folded>
        <p class="hint">A special room holds one class at a time. Give it to a subject under Subjects.</p>
        <ListEditor {...listProps('rooms')} noun="Room" />
      </Section>
      <Section title="The week" folded>
        <Row>
          <NumberField
            label="Days"
            min={1}
            max={MOST.days}
            value={bind(school.days, (days) => edit({ ...school, days }))}
          />
          <NumberField
            label="Periods a day"
            min={1}
            max={MOST.periods}
            value={bind(school.periods, (periods) => edit({ ...school, periods }))}
          />
        </Row>
      </Section>
    </>
  );
}
