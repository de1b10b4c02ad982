import { Random } from 'collapse-arcade';

export const upTo = (length) => Array.from({ length }, (_, index) => index);
const named = (prefix, length) => upTo(length).map((index) => ({ id: index + 1, name: `${prefix} ${index + 1}` }));

/**
 * A school that is known to have a timetable, because one is laid out first and the school is read off it.
 * `free` is the share of periods left free, and `away` the share of teachers' idle periods when they are away.
 */
export function plantedSchool(
  seed,
  { classes = 8, days = 5, periods = 8, teachers = 12, free = 0.05, away = 0.3 } = {},
) {
  const random = new Random(seed);
  const subjects = named('Subject', 10).map((subject, index) => ({
    ...subject,
    room: index < 2 ? index + 1 : 0,
    endsDay: index === 9,
  }));
  const staff = named('Teacher', teachers);
  const courses = upTo(classes).flatMap((group) => {
    const own = random.shuffle([...staff]);
    return subjects.map(({ id }, index) => ({
      class: group + 1,
      subject: id,
      teacher: own[index % teachers].id,
      hours: 0,
      doubles: 0,
    }));
  });
  const busy = new Set();
  const needs = (course, day, period) => [
    `class ${course.class} ${day} ${period}`,
    `teacher ${course.teacher} ${day} ${period}`,
    ...(subjects[course.subject - 1].room ? [`room ${course.subject} ${day} ${period}`] : []),
  ];
  for (const day of upTo(days)) {
    for (const period of upTo(periods)) {
      for (const course of random.shuffle([...courses])) {
        const length = period + 1 < periods && random.chance(0.12) ? 2 : 1;
        if (subjects[course.subject - 1].endsDay && period + length < periods) continue;
        const wanted = upTo(length).flatMap((ahead) => needs(course, day, period + ahead));
        if (wanted.some((key) => busy.has(key))) continue;
        const isFree = random.chance(free);
        for (const key of isFree ? wanted.slice(0, 1) : wanted) busy.add(key);
        if (!isFree) Object.assign(course, { hours: course.hours + length, doubles: course.doubles + length - 1 });
      }
    }
  }
  const times = upTo(days).flatMap((day) => upTo(periods).map((period) => ({ day, period })));
  const idle = (id) => times.filter(({ day, period }) => !busy.has(`teacher ${id} ${day} ${period}`));
  return {
    days,
    periods,
    classes: named('Class', classes),
    teachers: staff.map((teacher) => ({ ...teacher, away: idle(teacher.id).filter(() => random.chance(away)) })),
    rooms: named('Room', 2),
    subjects,
    courses: courses.filter((course) => course.hours > 0),
    pins: [],
  };
}

/** Every way in which a timetable breaks its school's rules. It shares no code with the planner. */
export function breachesOf(school, lessons): string[] {
  const { days, periods } = school;
  const breaches = lessons.length === school.classes.length * days * periods ? [] : ['it is the wrong size'];
  const booked = new Set();
  const tally = new Map(school.courses.map((course) => [course, { hours: 0, doubles: 0 }]));
  for (const [cell, { subject: id, part }] of lessons.entries()) {
    const [group, day, period] = [
      school.classes[Math.floor(cell / days / periods)].id,
      Math.floor(cell / periods) % days,
      cell % periods,
    ];
    const isNow = (at) => at.day === day && at.period === period;
    const breach = (what) => breaches.push(`class ${group}, day ${day}, period ${period}: ${what}`);
    if (school.pins.some((pin) => pin.class === group && isNow(pin) && pin.subject !== id)) breach('a pin is not kept');
    if (id === 0) continue;
    const course = school.courses.find((one) => one.class === group && one.subject === id);
    const subject = school.subjects.find((one) => one.id === id);
    if (!course) return [...breaches, `class ${group} does not take subject ${id}`];
    tally.get(course).hours++;
    if (school.teachers.find((one) => one.id === course.teacher).away.some(isNow)) breach('the teacher is away');
    for (const need of [`teacher ${course.teacher}`, ...(subject.room ? [`room ${subject.room}`] : [])]) {
      if (booked.has(`${need} ${day} ${period}`)) breach(`${need} is needed twice`);
      booked.add(`${need} ${day} ${period}`);
    }
    const later = lessons.slice(cell + 1, cell + periods - period);
    if (part === 'first' && later[0]?.part === 'second' && later[0].subject === id) tally.get(course).doubles++;
    else if (part === 'first' || (part === 'second' && (period === 0 || lessons[cell - 1].part !== 'first')))
      breach('half a double');
    if (subject.endsDay && part !== 'first' && later.some((lesson) => lesson.subject))
      breach('a lesson follows one that ends the day');
  }
  for (const [course, { hours, doubles }] of tally) {
    if (hours !== course.hours || doubles !== course.doubles)
      breaches.push(`wrong hours for ${JSON.stringify(course)}`);
  }
  return breaches;
}
