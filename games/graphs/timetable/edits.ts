import {
  byId,
  type Course,
  cellOf,
  courseOf,
  isAway,
  type Lessons,
  MOST,
  type Named,
  NOTHING,
  type Pin,
  type Place,
  placesOf,
  type School,
  samePlace,
  sameTime,
  type Time,
} from './school.ts';

// Each edit returns a new school that still hangs together: whatever referred to a deleted thing goes with it.

export type ListName = 'classes' | 'teachers' | 'subjects' | 'rooms';

const NEW = {
  classes: { name: 'Class' },
  teachers: { name: 'Teacher', away: [] },
  subjects: { name: 'Subject', room: NOTHING, endsDay: false },
  rooms: { name: 'Room' },
};

export const canAdd = (school: School, list: ListName) => school[list].length < MOST[list];

export function withNew(school: School, list: ListName): School {
  const items: Named[] = school[list];
  const id = Math.max(0, ...items.map((item) => item.id)) + 1;
  return { ...school, [list]: [...items, { ...NEW[list], id, name: `${NEW[list].name} ${id}` }] };
}

export function withChanged<List extends ListName>(
  school: School,
  list: List,
  id: number,
  change: Partial<School[List][number]>,
): School {
  return { ...school, [list]: school[list].map((item) => (item.id === id ? { ...item, ...change } : item)) };
}

/** Why it cannot be deleted, if it cannot. */
export function whyKept(school: School, list: ListName, id: number): string | undefined {
  if (list !== 'rooms' && school[list].length === 1) return 'The last one cannot be deleted.';
  const teaches = list === 'teachers' && school.courses.some((course) => course.teacher === id);
  return teaches ? 'To delete a teacher, first give their lessons to others.' : undefined;
}

export function without(school: School, list: ListName, id: number): School {
  const stays = (item: Course | Pin) =>
    !(list === 'classes' && item.class === id) && !(list === 'subjects' && item.subject === id);
  const subjects = school.subjects.map((subject) =>
    list === 'rooms' && subject.room === id ? { ...subject, room: NOTHING } : subject,
  );
  const rest = { ...school, subjects, courses: school.courses.filter(stays), pins: school.pins.filter(stays) };
  return { ...rest, [list]: rest[list].filter((item) => item.id !== id) };
}

/** A course of no hours is dropped, with its pins. */
export function withCourse(school: School, course: Course): School {
  const isOther = (item: Course | Pin) => item.class !== course.class || item.subject !== course.subject;
  const courses = school.courses.filter(isOther);
  if (course.hours === 0) return { ...school, courses, pins: school.pins.filter(isOther) };
  return { ...school, courses: [...courses, { ...course, doubles: Math.min(course.doubles, course.hours >> 1) }] };
}

export function withAbsenceToggled(school: School, id: number, times: Time[]): School {
  const teacher = byId(school.teachers, id);
  const others = teacher.away.filter((away) => !times.some((at) => sameTime(at, away)));
  return withChanged(school, 'teachers', id, {
    away: times.every((at) => isAway(teacher, at)) ? others : [...others, ...times],
  });
}

export const withoutPin = (school: School, place: Place): School => ({
  ...school,
  pins: school.pins.filter((pin) => !samePlace(pin, place)),
});

export const withPin = (school: School, pin: Pin): School => ({
  ...school,
  pins: [...withoutPin(school, pin).pins, pin],
});

/** An old timetable laid over an edited school, with null wherever it no longer has anything to say. */
export function carriedOver(old: { school: School; lessons: Lessons }, school: School): Lessons {
  return placesOf(school).map((place) => {
    const { days, periods, classes } = old.school;
    const existed = place.day < days && place.period < periods && classes.some((group) => group.id === place.class);
    const lesson = existed ? old.lessons[cellOf(old.school, place)] : null;
    return lesson && (lesson.subject === NOTHING || courseOf(school, { ...place, ...lesson })) ? lesson : null;
  });
}
