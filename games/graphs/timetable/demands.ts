import { type Constraint, count, pin } from 'collapse-arcade';
import { type Booking, diary } from './diary.ts';
import {
  activePins,
  byId,
  cellOf,
  courseName,
  courseOf,
  coursesBy,
  coursesFor,
  coursesIn,
  isAway,
  type Lessons,
  NOTHING,
  range,
  type School,
  timeName,
  timesOf,
  totalHours,
} from './school.ts';
import { staffing } from './staffing.ts';
import { type Booked, type Comforts, GAP, HOME, hoursAs } from './tiles.ts';

const DOUBLES_A_DAY = 2;
const DISLIKED = 0.02;
const FAMILIAR = 1e15;

/** How early a class may go home. */
function freePerDay(school: School, group: number, { spread }: Comforts): number {
  const free = school.days * school.periods - totalHours(coursesFor(school, group));
  const pinned = activePins(school).filter((one) => one.class === group && one.subject === NOTHING).length;
  return spread ? Math.min(free, Math.ceil(free / school.days) + 1 + pinned) : free;
}

/** A class has only its own courses, a double lies within one day, and a gap needs a lesson after it. */
function ownLessons({ school, comforts, tiles, tilesOf }: Booked): Constraint[] {
  const pinnedFree = activePins(school).filter((one) => one.subject === NOTHING);
  return school.classes.map(({ id, name }) => ({
    name: `the shape of ${name}'s days`,
    start(wave) {
      const own = tilesOf(coursesFor(school, id));
      const mostFree = freePerDay(school, id, comforts);
      for (const at of timesOf(school)) {
        const cell = cellOf(school, { class: id, ...at });
        const left = school.periods - 1 - at.period;
        const mayIdle = !comforts.noGaps || pinnedFree.some((one) => cellOf(school, one) === cell);
        const suits = (tile: number) => {
          if (tile === GAP) return mayIdle && left > 0;
          if (tile === HOME) return left < mostFree;
          const { part, endsDay } = tiles[tile];
          const after = part === 'first' ? left - 1 : left;
          return after >= 0 && !(part === 'second' && at.period === 0) && !(endsDay && after > mostFree);
        };
        wave.keep(cell, wave.setOf([GAP, HOME, ...own].filter(suits)));
      }
    },
  }));
}

function absences({ school, tiles }: Booked): Constraint[] {
  return school.teachers.map((teacher) => ({
    name: `the hours when ${teacher.name} is away`,
    start(wave) {
      const taught = wave.setOf(range(tiles.length).filter((tile) => tiles[tile].teacher === teacher.id));
      for (const at of timesOf(school).filter((time) => isAway(teacher, time))) {
        for (const group of school.classes) wave.ban(cellOf(school, { class: group.id, ...at }), taught);
      }
    },
  }));
}

function pins({ school, tilesOf }: Booked): Constraint[] {
  return activePins(school).map((one) => {
    const course = courseOf(school, one);
    const what = course ? courseName(school, course) : `a free period for ${byId(school.classes, one.class).name}`;
    return pin(cellOf(school, one), course ? tilesOf([course]) : [GAP, HOME], `the pin of ${what} (${timeName(one)})`);
  });
}

function diaries({ school, bookingsOf }: Booked): Constraint[] {
  const slots = school.days * school.periods;
  const weekOf = (name: string, bookings: Booking[]) => (bookings.length > 0 ? [diary(name, school, bookings)] : []);
  return [
    ...school.classes.flatMap(({ id, name }) => {
      const courses = coursesFor(school, id);
      const firstCell = cellOf(school, { class: id, day: 0, period: 0 });
      const free = { firstCell, tiles: [GAP, HOME], hours: Math.max(0, slots - totalHours(courses)) };
      return weekOf(`the weekly hours of ${name}`, [...bookingsOf(courses), free]);
    }),
    ...school.teachers.flatMap(({ id, name }) => weekOf(`the lessons of ${name}`, bookingsOf(coursesBy(school, id)))),
    ...school.rooms.flatMap(({ id, name }) => weekOf(`the lessons in ${name}`, bookingsOf(coursesIn(school, id)))),
  ];
}

/** A diary counts a course's lessons as one, so this tells it when the rest must be doubles, or singles. */
function doubles({ school, tiles, tilesOf }: Booked): Constraint[] {
  return school.courses
    .filter((course) => course.doubles > 0 && hoursAs(course, 'single') > 0)
    .map((course) => {
      const singles = hoursAs(course, 'single');
      return count({
        name: `the double lessons of ${courseName(school, course)}`,
        tiles: tilesOf([course]).filter((tile) => tiles[tile].part === 'single'),
        cells: timesOf(school).map((at) => cellOf(school, { class: course.class, ...at })),
        min: singles,
        max: singles,
        spread: false,
      });
    });
}

const periods = (booked: Booked) => timesOf(booked.school).map((at) => staffing(booked, at));

/** All that edges between two cells cannot say. Each is named, for the message about an impossible school. */
export const demands = (booked: Booked) =>
  [ownLessons, absences, pins, diaries, doubles, periods].flatMap((make) => make(booked));

/** Bans nothing: it leans towards the timetable that was there before, and away from gaps, repeats and days of doubles. */
export function preferences({ school, tiles }: Booked, before: Lessons): Constraint {
  return {
    name: 'preferences',
    start: (wave) => ({
      weigh(cell, candidates) {
        const morning = cell - (cell % school.periods);
        const today = range(school.periods).flatMap((period) => tiles[wave.tileAt(morning + period)] ?? []);
        const hasEnoughDoubles = today.filter((tile) => tile.part === 'first').length >= DOUBLES_A_DAY;
        for (let at = 0; at < candidates.count; at++) {
          const { subject, part } = tiles[candidates.tiles[at]];
          if (candidates.tiles[at] === GAP || (subject && today.some((tile) => tile.subject === subject)))
            candidates.weights[at] *= DISLIKED;
          if (part !== 'single' && hasEnoughDoubles) candidates.weights[at] *= DISLIKED * DISLIKED * DISLIKED;
          if (before[cell]?.subject === subject && before[cell].part === part) candidates.weights[at] *= FAMILIAR;
        }
      },
    }),
  };
}
