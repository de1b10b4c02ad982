import { Button, Dialog, Row } from '../../shell/index.ts';
import { withoutPin, withPin } from './edits.ts';
import { colourOf } from './grids.tsx';
import { byId, cellOf, courseOf, isAway, NOTHING, type Place, pinAt, type School, timeName } from './school.ts';
import type { TimetableSession } from './session.ts';

export function PinDialog({ session, place, onClose }: { session: TimetableSession; place: Place; onClose(): void }) {
  const { school, lessons } = session.work.value;
  const present = lessons[cellOf(school, place)]?.subject;
  const apply = (edited: School) => {
    session.edit(edited);
    onClose();
  };
  const choices = school.subjects.flatMap(({ id, name }) => {
    const course = courseOf(school, { class: place.class, subject: id });
    if (!course) return [];
    const teacher = byId(school.teachers, course.teacher);
    const isOut = isAway(teacher, place);
    return { id, name, isOut, note: isOut ? `${teacher.name} is away` : teacher.name };
  });
  return (
    <Dialog title="Pin a lesson" onClose={onClose}>
      <p>
        <b>
          {byId(school.classes, place.class).name}: {timeName(place)}.
        </b>{' '}
        The other lessons make room.
      </p>
      <div class="timetable-choices">
        {[...choices, { id: NOTHING, name: 'Free period', isOut: false, note: 'No lesson' }].map(
          ({ id, name, isOut, note }) => (
            <button
              key={id}
              type="button"
              class={`timetable-slot ${id ? '' : 'free'}`}
              style={id ? { '--subject': colourOf(id) } : undefined}
              aria-current={id === present}
              disabled={isOut}
              onClick={() => apply(withPin(school, { ...place, subject: id }))}
            >
              <span class="timetable-face">
                <b>
                  {name}
                  {id === present && ' (now)'}
                </b>{' '}
                <small>{note}</small>
              </span>
            </button>
          ),
        )}
      </div>
      {pinAt(school, place) && (
        <Row>
          <Button icon="close" onClick={() => apply(withoutPin(school, place))}>
            Unpin
          </Button>
        </Row>
      )}
    </Dialog>
  );
}
