import { InputError, linksOf, pin, Random, solve } from 'collapse-arcade';
import { is } from 'valibot';
import { describe, expect, test } from 'vitest';
import { Stepper } from '../../games/graphs/stepper.ts';
import * as edits from '../../games/graphs/timetable/edits.ts';
import { exampleSchool } from '../../games/graphs/timetable/example.ts';
import { readWork, writeCsv, writeWork } from '../../games/graphs/timetable/files.ts';
import { schoolGraph } from '../../games/graphs/timetable/graph.ts';
import { planTimetable } from '../../games/graphs/timetable/planner.ts';
import { RemoteWalkthrough } from '../../games/graphs/timetable/remote-walkthrough.ts';
import { placesOf, schoolSchema } from '../../games/graphs/timetable/school.ts';
import { staffing } from '../../games/graphs/timetable/staffing.ts';
import { bookCourses, rulesFor, TIDY } from '../../games/graphs/timetable/tiles.ts';
import { TimetableWalkthrough, walkthroughJob } from '../../games/graphs/timetable/walkthrough.ts';
import { breachesOf, plantedSchool, upTo } from './graphs-schools.ts';

const [MATHS, ENGLISH, SCIENCE, HISTORY, SPORT] = [1, 2, 3, 5, 11];
const plan = (school, seed = '1', before = undefined) => planTimetable({ school, seed, before });
const daysOf = (school, lessons) =>
  upTo(lessons.length / school.periods).map((day) => lessons.slice(day * school.periods, (day + 1) * school.periods));
const teacherId = (school, name) => school.teachers.find((teacher) => teacher.name === name).id;
const pinned = (...pins) => ({
  ...exampleSchool(),
  pins: pins.map(([group, day, period, subject]) => ({ class: group, day, period, subject })),
});

function away(school, name, isAway) {
  const times = upTo(school.days).flatMap((day) => upTo(school.periods).map((period) => ({ day, period })));
  return edits.withChanged(school, 'teachers', teacherId(school, name), { away: times.filter(isAway) });
}

const withHours = (school, group, subject, change) =>
  edits.withCourse(school, {
    ...school.courses.find((one) => one.class === group && one.subject === subject),
    ...change,
  });

test('a period is joined to the same time in other classes, and to its own day', () => {
  const links = linksOf(schoolGraph(exampleSchool()), 42);
  const around = (label) => links.flatMap((link) => (link.label === label ? link.cell : [])).sort((a, b) => a - b);
  expect(around('same time')).toEqual([2, 82, 122, 162, 202, 242, 282]);
  expect(around('next period')).toEqual([41, 43]);
  expect(around('same day')).toEqual([40, 41, 43, 44, 45, 46, 47]);
});

describe('timetables', () => {
  test.each(upTo(12))('the example school gets a tidy one (seed %i)', async (seed) => {
    const school = exampleSchool();
    const { lessons } = await plan(school, String(seed));
    expect(breachesOf(school, lessons)).toEqual([]);
    for (const day of daysOf(school, lessons)) {
      const starts = day.filter(({ subject, part }) => subject && part !== 'second').map(({ subject }) => subject);
      expect(new Set(starts).size).toBe(starts.length);
      expect(day.map(({ subject }) => (subject ? 'x' : '-')).join('')).toMatch(/^x+-*$/);
    }
  });

  test.each(upTo(10))('a crowded school that has one gets one (seed %i)', async (seed) => {
    const school = plantedSchool(seed, seed % 2 ? {} : { teachers: 10, free: 0 });
    expect(breachesOf(school, (await plan(school, String(seed))).lessons)).toEqual([]);
  });

  test('three classes with two teachers between them are seen to clash before any search', () => {
    const school = plantedSchool(1, { classes: 3, days: 1, periods: 2, teachers: 2 });
    const courses = [1, 2, 3].flatMap((group) =>
      [1, 2].map((teacher) => ({ class: group, subject: 2 + teacher, teacher, hours: 1, doubles: 0 })),
    );
    const booked = bookCourses({ ...school, courses }, TIDY);
    const topology = schoolGraph(school);
    const nobodyFree = [0, 2, 4].map((cell) => pin(cell, booked.tilesOf(courses)));
    const constraints = [...nobodyFree, staffing(booked, { day: 0, period: 0 })];
    const { status, stats } = solve({ topology, rules: rulesFor(booked, topology.labels), constraints });
    expect([status, stats.decisions]).toEqual(['unsolvable', 0]);
  });

  test('small schools of every shape get one', async () => {
    for (let seed = 0; seed < 60; seed++) {
      const random = new Random(seed);
      const [classes, days, periods] = [3, 4, 5].map((most) => 1 + random.below(most));
      const school = plantedSchool(seed, { classes, days, periods, teachers: 3, free: 0.2, away: 0.8 });
      const { status, lessons } = await plan(school);
      expect(status, `seed ${seed}`).toBe('done');
      expect(breachesOf(school, lessons)).toEqual([]);
    }
  });

  test('the checker notices a spoilt timetable', async () => {
    const school = exampleSchool();
    const { lessons } = await plan(school);
    const copied = [...lessons.slice(0, 40), ...lessons.slice(0, 40), ...lessons.slice(80)];
    expect(breachesOf(school, copied).join()).toMatch(
      /teacher .* twice.*room .* twice|room .* twice.*teacher .* twice/,
    );
    expect(breachesOf(school, lessons.toReversed()).join()).toMatch(/ends the day/);
  });

  test('a free period falls between lessons where it must', async () => {
    const school = {
      ...plantedSchool(1, { classes: 1, days: 1, periods: 3, teachers: 1 }),
      courses: [{ class: 1, subject: 3, teacher: 1, hours: 2, doubles: 0 }],
    };
    const { lessons, comforts } = await plan(away(school, 'Teacher 1', ({ period }) => period === 1));
    expect(lessons.map(({ subject }) => subject)).toEqual([3, 0, 3]);
    expect(comforts.noGaps).toBe(false);
  });

  test('stepping arrives at the same timetable as solving', async () => {
    const walk = new TimetableWalkthrough(exampleSchool(), '3');
    expect(walk.step()).toMatch(/^\d+[AB], \w+day, period \d: .+\. Periods affected: \d+\.$/);
    while (!walk.isOver) walk.step();
    expect(walk.lessons).toEqual((await plan(exampleSchool(), '3')).lessons);
    walk.dispose();
  });

  test('a worker steps it for the page, one answer at a time, and its crash ends the walk', async () => {
    const job = walkthroughJob();
    const answers = [];
    let ask = async (request) => structuredClone(job(request));
    const begin = () =>
      new RemoteWalkthrough({ school: exampleSchool(), seed: '3' }, (request) => ask(request), {
        waitFor: (answer) => answers.push(answer),
      });
    const stepper = new Stepper(begin, 0);
    const here = new TimetableWalkthrough(exampleSchool(), '3');
    const shown = async () => {
      await Promise.all(answers);
      const { remark, walk } = stepper.shown.value;
      return [remark, walk.lessons, walk.optionCounts, stepper.pace.value];
    };
    stepper.step();
    stepper.togglePlay();
    stepper.tick(1);
    here.step();
    expect(await shown()).toEqual([here.step(), here.lessons, here.optionCounts, 'playing']);
    here.dispose();

    ask = () => Promise.reject(new Error('the worker crashed'));
    stepper.tick(1);
    expect(await shown()).toEqual([
      'Planning failed: the worker crashed.',
      expect.anything(),
      expect.anything(),
      'still',
    ]);
    stepper.step();
    stepper.stop();
    await Promise.all(answers);
    expect(stepper.shown.value).toBeUndefined();
  });
});

describe('editing', () => {
  test('a pin is kept, and most other lessons stay where they were', async () => {
    const { lessons: before } = await plan(exampleSchool());
    for (const one of [
      [1, 0, 0, SCIENCE],
      [4, 2, 3, 0],
      [8, 3, 6, SPORT],
      [5, 1, 7, MATHS],
    ]) {
      const school = pinned(one);
      const { lessons } = await plan(school, '1', before);
      expect(breachesOf(school, lessons)).toEqual([]);
      expect(lessons.filter(({ subject }, cell) => subject !== before[cell].subject).length).toBeLessThan(40);
    }
  });

  test('a timetable that still suits is left alone, whatever the seed', async () => {
    const school = plantedSchool(3, { classes: 3, teachers: 4, away: 0.9 });
    const { lessons, comforts } = await plan(school);
    expect((await planTimetable({ school, seed: 'other', before: lessons, comforts })).lessons).toEqual(lessons);
  });

  test('any run of edits leaves a school that can be stored, and gets a timetable or a reason', async () => {
    const random = new Random('edits');
    let school = plantedSchool(5, { classes: 3, days: 3, periods: 4, teachers: 5, free: 0.5 });
    let last = { school, lessons: (await plan(school)).lessons };
    const statuses = new Set();
    for (let round = 0; round < 120; round++) {
      const list = random.pick(['classes', 'teachers', 'subjects', 'rooms']);
      const id = random.pick(school[list])?.id;
      const place = random.pick(placesOf(school));
      const course = {
        class: place.class,
        subject: random.pick(school.subjects).id,
        teacher: random.pick(school.teachers).id,
      };
      const edited = random.pick([
        () => edits.withNew(school, list),
        () => (id && !edits.whyKept(school, list, id) ? edits.without(school, list, id) : school),
        () => edits.withCourse(school, { ...course, hours: random.below(5), doubles: random.below(2) }),
        () =>
          edits.withPin(school, {
            ...place,
            subject: random.pick(school.courses.filter((one) => one.class === place.class))?.subject ?? 0,
          }),
        () => edits.withAbsenceToggled(school, course.teacher, [{ day: place.day, period: place.period }]),
        () => ({ ...school, days: 2 + random.below(3), periods: 3 + random.below(3) }),
      ])();
      expect(is(schoolSchema, edited)).toBe(true);
      const { status, lessons, reasons } = await plan(edited, '1', edits.carriedOver(last, edited));
      statuses.add(status);
      if (status !== 'done') expect(reasons[0]).toMatch(/Class|Teacher|Room/);
      else {
        expect(breachesOf(edited, lessons), `round ${round}`).toEqual([]);
        school = edited;
        last = { school, lessons };
      }
    }
    expect([...statuses].sort()).toEqual(['done', 'impossible']);
  });
});

describe('an impossible school is told what cannot be met', () => {
  const example = exampleSchool();
  const early = ({ period }) => period < 2;
  test.each([
    [withHours(example, 1, HISTORY, { hours: 9 }), '7A has 41 hours of lessons, but the week has only 40 periods.'],
    [away(example, 'Mme Lapin', ({ day }) => day < 2), 'Mme Lapin has 28 hours to teach, but is in for only 24.'],
    [edits.withChanged(example, 'subjects', HISTORY, { room: 1 }), 'Lab is needed for 56 hours'],
    [
      edits.withChanged(example, 'subjects', MATHS, { endsDay: true }),
      '7A has 6 lessons that must end a day (Maths, Sport)',
    ],
    [away(example, 'Ms Jay', ({ period }) => period % 2), 'Ms Jay has 8 double lessons, but time for only 0.'],
    [
      away(example, 'Ms Jay', ({ period }) => [1, 3, 5].includes(period)),
      'Ms Jay has 8 double lessons, but time for only 5.',
    ],
    [pinned([1, 4, 0, HISTORY]), 'History for 7A is pinned to Friday, period 1, when Mr Badger is away.'],
    [pinned([1, 0, 0, ENGLISH], [3, 0, 0, ENGLISH]), 'Mrs Wren teaches both'],
    [pinned([1, 0, 0, SCIENCE], [2, 0, 0, SCIENCE]), 'both need Lab'],
    [pinned(...upTo(4).map((day) => [1, day, 0, HISTORY])), 'History for 7A is pinned 4 times, but has only 3 hours.'],
    [pinned([1, 0, 5, SPORT], [1, 0, 7, MATHS]), 'Sport for 7A must end Monday, but Maths is pinned after it.'],
    [pinned([8, 0, 0, SPORT]), /the pin of Sport for 10B \(Monday, period 1\)/],
    [away(away(example, 'Dr Newt', early), 'Dr Moth', early), /Dr Newt is away.*Dr Moth is away.*the lessons in Lab/],
    [
      edits.withChanged(example, 'subjects', HISTORY, { endsDay: true }),
      'Mr Badger has 24 lessons that must end a day. That takes 60 free periods',
    ],
  ])('%#', async (school, reason) => {
    const { status, reasons } = await plan(school);
    expect(status).toBe('impossible');
    expect(reasons.join(' ')).toMatch(reason);
  });
});

test('a search that can neither finish nor prove anything gives up, and names what failed most', async () => {
  // Every double needs the middle of a day. There are seven of each, and a pin takes one.
  const courses = upTo(8).map((group) => ({
    class: group + 1,
    subject: 3,
    teacher: 1,
    hours: group ? 2 : 1,
    doubles: group ? 1 : 0,
  }));
  const pins = [{ class: 1, day: 0, period: 1, subject: 3 }];
  const { status, reasons } = await plan({
    ...plantedSchool(1, { days: 7, periods: 3, teachers: 1, away: 0 }),
    courses,
    pins,
  });
  expect(status).toBe('too hard');
  expect(reasons[0]).toMatch(/gave up.*the lessons of Teacher 1/);
});

describe('files', () => {
  const school = edits.withChanged(plantedSchool(1, { classes: 1, days: 1, periods: 1, free: 0 }), 'classes', 1, {
    name: '=1+1, "é"',
  });
  const work = { seed: '1', school, lessons: [{ subject: school.courses[0].subject, part: 'single' }] };
  const read = (text, encoding = 'utf8') => readWork(Buffer.from(text, encoding), 'school.json');

  test('names stay text in CSV', () => {
    expect(writeCsv(school, work.lessons).split('\r\n')[1]).toMatch(
      /^"'=1\+1, ""é""","Monday","1","Subject \d+","Teacher \d+"/,
    );
  });

  test('a saved school opens again, however it was encoded since', () => {
    expect(read(writeWork(work))).toEqual(work);
    expect(read(`\ufeff${writeWork(work)}`, 'utf16le')).toEqual(work);
  });

  test.each([
    ['{', 'is not a school'],
    [writeWork(work).replace('"version":1', '"version":2'), 'newer version'],
    [writeWork(work).replace('"days":1', '"days":99'), 'damaged at school.days'],
    [writeWork({ ...work, school: { ...school, rooms: [] } }), 'refers to nothing'],
  ])('a faulty one is refused (%#)', (text, cause) => {
    expect(() => read(text)).toThrow(InputError);
    expect(() => read(text)).toThrow(cause);
  });
});
