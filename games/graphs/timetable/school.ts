import * as v from 'valibot';
import { listOf, wholeNumber } from '../../shared/schemas.ts';

export const DAY_NAMES = ['Monday', 'Tuesday', 'Wednesday', 'Thursday', 'Friday', 'Saturday', 'Sunday'];
export const MOST = { days: 7, periods: 12, classes: 24, teachers: 80, rooms: 20, subjects: 24, letters: 30 };

/** Stands for no room, and for the subject of a free period. Real ids start at 1. */
export const NOTHING = 0;

const id = wholeNumber(1, 1e9);
const idOrNothing = wholeNumber(NOTHING, 1e9);
const hours = (min: number) => wholeNumber(min, MOST.days * MOST.periods);
const named = { id, name: v.pipe(v.string(), v.nonEmpty(), v.maxLength(MOST.letters)) };
const time = { day: wholeNumber(0, MOST.days - 1), period: wholeNumber(0, MOST.periods - 1) };

const shape = v.object({
  days: wholeNumber(1, MOST.days),
  periods: wholeNumber(1, MOST.periods),
  classes: listOf(v.object(named), 1, MOST.classes),
  teachers: listOf(v.object({ ...named, away: v.array(v.object(time)) }), 1, MOST.teachers),
  rooms: listOf(v.object(named), 0, MOST.rooms),
  subjects: listOf(v.object({ ...named, room: idOrNothing, endsDay: v.boolean() }), 1, MOST.subjects),
  /** What one class learns of one subject. `doubles` of its lessons take two of its hours in a row. */
  courses: v.array(v.object({ class: id, subject: id, teacher: id, hours: hours(1), doubles: hours(0) })),
  pins: v.array(v.object({ class: id, ...time, subject: idOrNothing })),
});

export type School = v.InferOutput<typeof shape>;
export type Teacher = School['teachers'][number];
export type Course = School['courses'][number];
export type Pin = School['pins'][number];
export type Named = School['classes'][number];

export interface Time {
  day: number;
  period: number;
}

/** One period of one class. */
export interface Place extends Time {
  class: number;
}

export const PARTS = ['single', 'first', 'second'] as const;

/** What fills a place. `part` tells the halves of a double lesson. */
export interface Lesson {
  subject: number;
  part: (typeof PARTS)[number];
}

/** A lesson for each of `placesOf(school)`, or null where there is none yet. */
export type Lessons = (Lesson | null)[];

function hangsTogether({ classes, teachers, rooms, subjects, courses, pins }: School): boolean {
  const has = (items: Named[], wanted: number) => items.some((item) => item.id === wanted);
  const differ = (keys: unknown[]) => new Set(keys).size === keys.length;
  return (
    [classes, teachers, rooms, subjects].every((items) => differ(items.map((item) => item.id))) &&
    differ(courses.map((course) => `${course.class} ${course.subject}`)) &&
    differ(pins.map((pin) => `${pin.class} ${pin.day} ${pin.period}`)) &&
    subjects.every(({ room }) => room === NOTHING || has(rooms, room)) &&
    courses.every((one) => has(classes, one.class) && has(subjects, one.subject) && has(teachers, one.teacher)) &&
    pins.every((pin) => has(classes, pin.class) && (pin.subject === NOTHING || courseOf({ courses }, pin)))
  );
}

export const schoolSchema = v.pipe(shape, v.check(hangsTogether, 'an id is used twice, or refers to nothing'));

export function byId<Item extends Named>(items: readonly Item[], wanted: number): Item {
  const item = items.find((other) => other.id === wanted);
  if (!item) throw new Error(`nothing has the id ${wanted}`);
  return item;
}

export const courseOf = ({ courses }: Pick<School, 'courses'>, key: { class: number; subject: number }) =>
  courses.find((course) => course.class === key.class && course.subject === key.subject);

export const sameTime = (a: Time, b: Time) => a.day === b.day && a.period === b.period;
export const samePlace = (a: Place, b: Place) => a.class === b.class && sameTime(a, b);
export const timeName = ({ day, period }: Time) => `${DAY_NAMES[day]}, period ${period + 1}`;
export const range = (length: number) => Array.from({ length }, (_, index) => index);
export const totalHours = (courses: readonly Course[]) => courses.reduce((sum, course) => sum + course.hours, 0);
export const isAway = (teacher: Teacher, at: Time) => teacher.away.some((away) => sameTime(away, at));

export const timesOf = ({ days, periods }: School): Time[] =>
  range(days * periods).map((slot) => ({ day: Math.floor(slot / periods), period: slot % periods }));

/** Every place, in the order of the solver's cells. */
export const placesOf = (school: School): Place[] =>
  school.classes.flatMap((group) => timesOf(school).map((at) => ({ class: group.id, ...at })));

export const cellOf = ({ classes, days, periods }: School, place: Place) =>
  (classes.findIndex((group) => group.id === place.class) * days + place.day) * periods + place.period;

/** Pins beyond the week are kept, in case it grows again, but do not count. */
export const activePins = ({ pins, days, periods }: School) =>
  pins.filter((pin) => pin.day < days && pin.period < periods);

export const coursesFor = (school: School, group: number) => school.courses.filter((course) => course.class === group);

export const coursesBy = (school: School, teacher: number) =>
  school.courses.filter((course) => course.teacher === teacher);

export const coursesIn = (school: School, room: number) =>
  school.courses.filter((course) => byId(school.subjects, course.subject).room === room);

/** Such as "Maths for 7A". */
export const courseName = (school: School, course: Pick<Course, 'class' | 'subject'>) =>
  `${byId(school.subjects, course.subject).name} for ${byId(school.classes, course.class).name}`;

export const pinAt = (school: School, place: Place) => activePins(school).find((pin) => samePlace(pin, place));

/** Who and what a lesson involves. Undefined for a free period. */
export function detailsOf(school: School, place: Place, lesson: { subject: number } | null) {
  const course = lesson && courseOf(school, { class: place.class, subject: lesson.subject });
  if (!course) return undefined;
  const subject = byId(school.subjects, course.subject);
  return {
    subject,
    teacher: byId(school.teachers, course.teacher),
    room: school.rooms.find((room) => room.id === subject.room),
  };
}
