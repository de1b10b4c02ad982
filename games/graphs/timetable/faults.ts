import { counted } from '../../shared/counted.ts';
import {
  activePins,
  byId,
  type Course,
  courseName,
  courseOf,
  coursesBy,
  coursesFor,
  coursesIn,
  DAY_NAMES,
  isAway,
  NOTHING,
  type Pin,
  type School,
  sameTime,
  timeName,
  timesOf,
  totalHours,
} from './school.ts';

/** "1 hour", "2 hours". */
const lessonsIn = (courses: readonly Course[]) =>
  courses.reduce((sum, course) => sum + course.hours - course.doubles, 0);

/** What plain counting shows to be impossible, one sentence each. The solver finds the subtler conflicts. */
export const faultsOf = (school: School): string[] => [
  ...loadFaults(school),
  ...closingFaults(school),
  ...doubleFaults(school),
  ...courseFaults(school),
  ...pinFaults(school),
];

function* loadFaults(school: School): Generator<string> {
  const slots = school.days * school.periods;
  for (const { id, name } of school.classes) {
    const courses = coursesFor(school, id);
    const hours = totalHours(courses);
    const free = activePins(school).filter((pin) => pin.class === id && pin.subject === NOTHING).length;
    if (hours + free > slots) {
      const pinned = free > 0 ? ` and ${counted(free, 'pinned free period')}` : '';
      yield `${name} has ${counted(hours, 'hour')} of lessons${pinned}, but the week has only ${counted(slots, 'period')}.`;
    }
    const closing = courses.filter((course) => byId(school.subjects, course.subject).endsDay);
    const lessons = lessonsIn(closing);
    if (lessons > school.days) {
      const subjects = closing.map((course) => byId(school.subjects, course.subject).name).join(', ');
      yield `${name} has ${lessons} lessons that must end a day (${subjects}), but the week has only ${counted(school.days, 'day')}.`;
    }
  }
  for (const teacher of school.teachers) {
    const hours = totalHours(coursesBy(school, teacher.id));
    const present = timesOf(school).filter((at) => !isAway(teacher, at)).length;
    if (hours > present) yield `${teacher.name} has ${counted(hours, 'hour')} to teach, but is in for only ${present}.`;
  }
  for (const { id, name } of school.rooms) {
    const hours = totalHours(coursesIn(school, id));
    if (hours > slots) yield `${name} is needed for ${hours} hours, but the week has only ${counted(slots, 'period')}.`;
  }
}

/** Each teacher and each room, with its courses and the times when it can be had. */
const resourcesOf = (school: School) => [
  ...school.teachers.map((teacher) => ({
    name: teacher.name,
    courses: coursesBy(school, teacher.id),
    open: timesOf(school).filter((at) => !isAway(teacher, at)),
  })),
  ...school.rooms.map(({ id, name }) => ({ name, courses: coursesIn(school, id), open: timesOf(school) })),
];

/** Lessons that end a day and share a teacher or a room must be staggered, which sends some classes home early. */
function* closingFaults(school: School): Generator<string> {
  for (const { name, courses, open } of resourcesOf(school)) {
    const closing = courses.filter((course) => byId(school.subjects, course.subject).endsDay);
    const periodsAfter = open.map((at) => school.periods - 1 - at.period).sort((a, b) => a - b);
    const needed = periodsAfter.slice(0, lessonsIn(closing)).reduce((sum, periods) => sum + periods, 0);
    const classes = new Set(closing.map((course) => course.class));
    const taught = totalHours(school.courses.filter((course) => classes.has(course.class)));
    const free = Math.max(0, classes.size * school.days * school.periods - taught);
    if (needed <= free) continue;
    const cost = `That takes ${counted(needed, 'free period')} after them, and those classes have only ${free}.`;
    yield `${name} has ${counted(lessonsIn(closing), 'lesson')} that must end a day. ${cost}`;
  }
}

function* doubleFaults(school: School): Generator<string> {
  for (const { name, courses, open } of resourcesOf(school)) {
    const doubles = courses.reduce((sum, course) => sum + course.doubles, 0);
    let pairs = 0;
    for (let at = 1; at < open.length; at++) {
      if (!sameTime(open[at - 1], { day: open[at].day, period: open[at].period - 1 })) continue;
      pairs++;
      at++;
    }
    if (doubles > pairs) yield `${name} has ${counted(doubles, 'double lesson')}, but time for only ${pairs}.`;
  }
}

function* courseFaults(school: School): Generator<string> {
  for (const course of school.courses) {
    const { hours, doubles } = course;
    const name = courseName(school, course);
    const pinned = activePins(school).filter((pin) => courseOf(school, pin) === course).length;
    if (pinned > hours) yield `${name} is pinned ${pinned} times, but has only ${counted(hours, 'hour')}.`;
    if (2 * doubles > hours)
      yield `${name} has ${counted(hours, 'hour')}, too few for ${counted(doubles, 'double lesson')}.`;
  }
}

function* pinFaults(school: School): Generator<string> {
  const pins = activePins(school).flatMap((pin) => {
    const course = courseOf(school, pin);
    return course
      ? { ...pin, teacher: byId(school.teachers, course.teacher), about: byId(school.subjects, pin.subject) }
      : [];
  });
  const nameOf = (pin: Pin) => courseName(school, pin);
  for (const [index, pin] of pins.entries()) {
    const { teacher, about } = pin;
    if (isAway(teacher, pin)) yield `${nameOf(pin)} is pinned to ${timeName(pin)}, when ${teacher.name} is away.`;
    for (const other of pins.slice(0, index).filter((earlier) => sameTime(earlier, pin))) {
      const both = `${nameOf(other)} and ${nameOf(pin)} are both pinned to ${timeName(pin)}`;
      if (other.teacher === teacher) yield `${both}, and ${teacher.name} teaches both.`;
      else if (about.room && about.room === other.about.room)
        yield `${both}, and both need ${byId(school.rooms, about.room).name}.`;
    }
    const later = pins.find(
      (other) =>
        other.class === pin.class &&
        other.day === pin.day &&
        other.period > pin.period &&
        other.subject !== pin.subject,
    );
    if (about.endsDay && later)
      yield `${nameOf(pin)} must end ${DAY_NAMES[pin.day]}, but ${later.about.name} is pinned after it.`;
  }
}
