import { NOTHING, range, type School, type Time } from './school.ts';

const CLASSES = ['7A', '7B', '8A', '8B', '9A', '9B', '10A', '10B'];
const ROOMS = ['Lab', 'Studio', 'Music room', 'Computer room', 'Hall'];

interface Line {
  name: string;
  /** For the younger half of the school, and for the older. */
  hours: [number, number];
  doubles?: number;
  room?: string;
  endsDay?: boolean;
  /** They take the classes in turn. */
  teachers: string[];
}

const CURRICULUM: Line[] = [
  { name: 'Maths', hours: [6, 6], doubles: 1, teachers: ['Ms Owl', 'Mr Heron'] },
  { name: 'English', hours: [6, 6], doubles: 1, teachers: ['Mrs Wren', 'Mr Fox'] },
  { name: 'Science', hours: [4, 4], doubles: 1, room: 'Lab', teachers: ['Dr Newt', 'Dr Moth'] },
  { name: 'French', hours: [3, 4], teachers: ['Mme Lapin'] },
  { name: 'History', hours: [3, 3], teachers: ['Mr Badger'] },
  { name: 'Geography', hours: [3, 3], teachers: ['Ms Tern'] },
  { name: 'Art', hours: [2, 2], doubles: 1, room: 'Studio', teachers: ['Ms Jay'] },
  { name: 'Music', hours: [2, 2], room: 'Music room', teachers: ['Mr Lark'] },
  { name: 'Computing', hours: [2, 3], room: 'Computer room', teachers: ['Ms Beetle'] },
  { name: 'Drama', hours: [2, 2], room: 'Hall', teachers: ['Mr Magpie'] },
  { name: 'Sport', hours: [2, 2], doubles: 1, endsDay: true, teachers: ['Mr Hare', 'Ms Otter'] },
];

const during = (days: number[], periods: number[]): Time[] =>
  days.flatMap((day) => periods.map((period) => ({ day, period })));

const AWAY: Record<string, Time[]> = {
  'Ms Owl': during([2], [4, 5, 6, 7]),
  'Mr Badger': during([4], range(8)),
  'Ms Jay': during([0], range(8)),
  'Mr Lark': during(range(5), [0, 1]),
  'Dr Newt': during([1], [0, 1, 2, 3]),
};

export function exampleSchool(): School {
  const teachers = CURRICULUM.flatMap((line) => line.teachers);
  const numbered = (names: string[]) => names.map((name, index) => ({ id: index + 1, name }));
  return {
    days: 5,
    periods: 8,
    classes: numbered(CLASSES),
    teachers: numbered(teachers).map((teacher) => ({ ...teacher, away: AWAY[teacher.name] ?? [] })),
    rooms: numbered(ROOMS),
    subjects: CURRICULUM.map(({ name, room, endsDay = false }, index) => ({
      id: index + 1,
      name,
      room: room ? ROOMS.indexOf(room) + 1 : NOTHING,
      endsDay,
    })),
    courses: CLASSES.flatMap((_, group) =>
      CURRICULUM.map((line, subject) => ({
        class: group + 1,
        subject: subject + 1,
        teacher: teachers.indexOf(line.teachers[group % line.teachers.length]) + 1,
        hours: line.hours[group < CLASSES.length / 2 ? 0 : 1],
        doubles: line.doubles ?? 0,
      })),
    ),
    pins: [],
  };
}
