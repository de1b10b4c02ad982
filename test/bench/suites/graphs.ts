import { makeSudoku, Random, SUDOKU_LEVELS, solveSudoku } from 'collapse-arcade';
import { chartMap } from '../../../games/graphs/expedition/map.ts';
import { exampleSchool } from '../../../games/graphs/timetable/example.ts';
import { planTimetable } from '../../../games/graphs/timetable/planner.ts';
import { breachesOf, plantedSchool, upTo } from '../../games/graphs-schools.ts';
import { gridOf, HARD_PUZZLES, NO_SOLUTION, solves } from '../../solver/sudoku-puzzles.ts';
import { median, ms, type Suite, timeMs } from '../suite.ts';

const SEEDS = upTo(30);

const spread = (times: number[]) => `${ms(median(times))}, worst ${ms(Math.max(...times))}`;

/** The same puzzle with its digits, bands, stacks and lines shuffled, so that no lucky order flatters the solver. */
function disguised(puzzle: number[], seed: number): number[] {
  const random = new Random(seed);
  const [rows, columns] = [0, 1].map(() =>
    random.shuffle([0, 3, 6]).flatMap((band) => random.shuffle([band, band + 1, band + 2])),
  );
  const digits = [0, ...random.shuffle(upTo(9).map((digit) => digit + 1))];
  return rows.flatMap((row) => columns.map((column) => digits[puzzle[9 * row + column]]));
}

/** The median of three identical runs, as one stall of the machine would outweigh the whole search. */
function timeSudoku(line: string, seed: number): number {
  const puzzle = disguised(gridOf(line), seed);
  let answer: ReturnType<typeof solveSudoku>;
  const time = median(upTo(3).map(() => timeMs(() => (answer = solveSudoku(puzzle, { seed })))));
  const isRight =
    line === NO_SOLUTION
      ? answer.status === 'unsolvable'
      : answer.status === 'unique' && solves(puzzle, answer.solutions[0]);
  if (!isRight) throw new Error(`a wrong answer to ${puzzle.join('')}`);
  return time;
}

export default {
  title: `Puzzles on graphs: median and worst of ${SEEDS.length} seeds, after warming up`,
  async run({ report, target }) {
    for (const line of Object.values(HARD_PUZZLES)) timeSudoku(line, -1);
    for (const [name, line] of Object.entries({ ...HARD_PUZZLES, 'one with no solution': NO_SOLUTION })) {
      const times = SEEDS.map((seed) => timeSudoku(line, seed));
      target(`Sudoku, searched to the end: ${name}`, spread(times), 'under 50 ms', Math.max(...times) < 50);
    }
    for (const level of SUDOKU_LEVELS) {
      report(`making a Sudoku: ${level}`, spread(SEEDS.map((seed) => timeMs(() => makeSudoku({ seed, level })))));
    }
    report('an expedition of 12 layers', spread(SEEDS.map((seed) => timeMs(() => chartMap(String(seed), 'normal')))));

    const schools = {
      'the example': exampleSchool,
      'random, 12 teachers': (seed: number) => plantedSchool(seed),
      'random, 10 teachers, full': (seed: number) => plantedSchool(seed, { teachers: 10, free: 0 }),
    };
    await planTimetable({ school: exampleSchool(), seed: 'warm-up' });
    for (const [name, schoolFor] of Object.entries(schools)) {
      const times = [];
      for (const seed of SEEDS) {
        const school = schoolFor(seed);
        const start = performance.now();
        const plan = await planTimetable({ school, seed: String(seed) });
        times.push(performance.now() - start);
        if (plan.status !== 'done' || breachesOf(school, plan.lessons).length > 0)
          throw new Error(`${name} failed at seed ${seed}`);
      }
      target(`school of 8 × 5 × 8: ${name}`, spread(times), 'under 2 s', Math.max(...times) < 2000);
    }
  },
} satisfies Suite;
