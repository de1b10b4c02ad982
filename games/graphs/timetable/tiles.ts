import { defineRules, type Rules } from 'collapse-arcade';
import type { Booking } from './diary.ts';
import {
  activePins,
  byId,
  type Course,
  cellOf,
  isAway,
  type Lesson,
  NOTHING,
  range,
  type School,
  timesOf,
} from './school.ts';

/** Wishes that a timetable can do without. */
export interface Comforts {
  /** A class's free periods all come at the end of its days. */
  noGaps: boolean;
  /** A course's lessons are spread evenly over the days on which its teacher is in. */
  spread: boolean;
}

export const TIDY: Comforts = { noGaps: true, spread: true };

/** Classes that have a subject from the same teacher share its tiles. */
interface Tile extends Lesson {
  teacher: number;
  room: number;
  endsDay: boolean;
  isOnceADay: boolean;
}

/** A free period with lessons still to come, and one after the day's last lesson. */
export const GAP = 0;
export const HOME = 1;
const FREE: Tile = {
  subject: NOTHING,
  part: 'single',
  teacher: NOTHING,
  room: NOTHING,
  endsDay: false,
  isOnceADay: false,
};

function fits(tiles: readonly Tile[], from: number, to: number, label: string): boolean {
  const [a, b] = [tiles[from], tiles[to]];
  if (label === 'same time') return !(a.teacher && a.teacher === b.teacher) && !(a.room && a.room === b.room);
  const isOneDouble = a.part === 'first' && b.part === 'second' && a.subject === b.subject;
  if (label === 'same day') return !(a.isOnceADay && a.subject === b.subject) || isOneDouble;
  if (a.part === 'first' || b.part === 'second') return isOneDouble;
  return from === HOME || a.endsDay ? to === HOME : !(from === GAP && to === HOME);
}

/** Heavy tiles lower their cells' entropy, so what is hardest to fit in is placed first. */
function urgency(tiles: readonly Tile[], tile: number): number {
  if (tiles[tile].endsDay) return 1e9;
  if (tile === HOME) return 1e6;
  return tiles[tile].part === 'single' ? 1 : 1e3;
}

export const hoursAs = ({ hours, doubles }: Course, part: Lesson['part']) =>
  part === 'single' ? hours - 2 * doubles : doubles;

/** The fewest lessons on one day that the course can be held to, given its teacher's days and its pins. */
function lessonsPerDay(school: School, course: Course): number {
  const teacher = byId(school.teachers, course.teacher);
  const daysIn = new Set(timesOf(school).flatMap((at) => (isAway(teacher, at) ? [] : at.day))).size;
  const pins = activePins(school).filter((one) => one.class === course.class && one.subject === course.subject);
  const pinned = range(school.days).map((day) => {
    const periods = pins.filter((one) => one.day === day).map((one) => one.period);
    const mayBeDouble = course.doubles > 0 && periods.some((period) => periods.includes(period + 1));
    return periods.length - Number(mayBeDouble);
  });
  return Math.max(Math.ceil((course.hours - course.doubles) / Math.max(1, daysIn)), ...pinned);
}

/** The tiles, and for each course the bookings of its lessons and of its doubles' second halves. */
export function bookCourses(school: School, comforts: Comforts) {
  const tiles = [FREE, FREE];
  const keys = ['gap', 'home'];
  const bookings = new Map<Course, Booking[]>();
  for (const course of school.courses) {
    const { room, endsDay } = byId(school.subjects, course.subject);
    const perDay = comforts.spread ? lessonsPerDay(school, course) : undefined;
    const firstCell = cellOf(school, { class: course.class, day: 0, period: 0 });
    const tileFor = (part: Lesson['part']) => {
      const tile = { subject: course.subject, part, teacher: course.teacher, room, endsDay, isOnceADay: perDay === 1 };
      const key = Object.values(tile).join(' ');
      if (!keys.includes(key)) tiles[keys.push(key) - 1] = tile;
      return keys.indexOf(key);
    };
    const book = (parts: Lesson['part'][], hours: number): Booking[] =>
      hours > 0
        ? [{ firstCell, hours, perDay, tiles: parts.filter((part) => hoursAs(course, part) > 0).map(tileFor) }]
        : [];
    bookings.set(course, [
      ...book(['single', 'first'], course.hours - course.doubles),
      ...book(['second'], course.doubles),
    ]);
  }
  const bookingsOf = (courses: Course[]) => courses.flatMap((course) => bookings.get(course) ?? []);
  const tilesOf = (courses: Course[]) => bookingsOf(courses).flatMap((booking) => booking.tiles);
  return { school, comforts, tiles, keys, bookingsOf, tilesOf };
}

export type Booked = ReturnType<typeof bookCourses>;

export const rulesFor = ({ tiles, keys }: Booked, labels: readonly string[]): Rules =>
  defineRules({
    tiles: keys.map((name, tile) => ({ name, weight: urgency(tiles, tile) })),
    labels,
    fits: (from, to, label) => fits(tiles, from, to, label),
  });
