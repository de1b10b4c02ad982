import { type Constraint, Random } from 'collapse-arcade';
import {
  activePins,
  byId,
  cellOf,
  courseOf,
  detailsOf,
  isAway,
  type Lessons,
  NOTHING,
  pinAt,
  placesOf,
  type School,
  timesOf,
} from './school.ts';
import type { Booked } from './tiles.ts';

/** Whether a class's old week still suits its courses, its pins and its teachers' hours. */
function stillSuits({ school, comforts }: Booked, before: Lessons, group: number): boolean {
  const week = timesOf(school).map((at) => ({
    class: group,
    ...at,
    ...before[cellOf(school, { class: group, ...at })],
  }));
  const isTaught = ({ subject, ...place }: (typeof week)[number]) => {
    const course = subject && courseOf(school, { class: group, subject });
    return course ? !isAway(byId(school.teachers, course.teacher), place) : subject === NOTHING;
  };
  const isGap = (place: (typeof week)[number], slot: number) =>
    place.subject === NOTHING &&
    place.period < school.periods - 1 &&
    week[slot + 1].subject !== NOTHING &&
    !pinAt(school, place);
  return (
    week.every(isTaught) &&
    !(comforts.noGaps && week.some(isGap)) &&
    activePins(school).every((pin) => pin.class !== group || before[cellOf(school, pin)]?.subject === pin.subject) &&
    school.courses.every(
      (course) =>
        course.class !== group || week.filter(({ subject }) => subject === course.subject).length === course.hours,
    )
  );
}

/** Whether a class's old lesson takes the teacher or the room that another class's pin needs. */
function blocksAPin(school: School, before: Lessons, group: number): boolean {
  return activePins(school).some((pin) => {
    const place = { ...pin, class: group };
    const wanted = detailsOf(school, pin, pin);
    const present = pin.class !== group && detailsOf(school, place, before[cellOf(school, place)]);
    return wanted && present && (wanted.teacher === present.teacher || (wanted.room && wanted.room === present.room));
  });
}

/** Holds the classes that an edit did not touch to their old weeks, all but `released` of them. */
export function keepUntouched(booked: Booked, before: Lessons, released: number, seed: string): Constraint {
  const { school, tiles } = booked;
  const untouched = school.classes
    .map((group) => group.id)
    .filter((id) => stillSuits(booked, before, id) && !blocksAPin(school, before, id));
  const held = new Random(seed).shuffle(untouched).slice(released);
  return {
    name: 'the old timetable',
    start(wave) {
      for (const [cell, place] of placesOf(school).entries()) {
        if (!held.includes(place.class)) continue;
        wave.keep(
          cell,
          wave.setOf(wave.optionsAt(cell).filter((tile) => tiles[tile].subject === before[cell]?.subject)),
        );
      }
    },
  };
}
