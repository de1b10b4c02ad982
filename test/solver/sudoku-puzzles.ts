export const gridOf = (line: string) => [...line].map((mark) => Number(mark) || 0);

/** Published puzzles with one solution each, known for being hard on people or on programs. */
export const HARD_PUZZLES = {
  'Inkala 2012': '800000000003600000070090200050007000000045700000100030001000068008500010090000400',
  'AI Escargot': '100007090030020008009600500005300900010080002600004000300000010040000007007000300',
  'Easter Monster': '100000002090400050006000700050903000000070000000850040700000600030009080002000001',
  'Golden Nugget': '000000039000001005003050800008090006070002000100400000009080050020000600400700000',
  'Platinum Blonde': '000000012000000003002300400001800005060070800000009000008500000900040500470006000',
  '17 givens': '000000000000003085001020000000507000004000100090000000500000073002010000000040009',
};

/** From Peter Norvig's essay on Sudoku. No givens clash, and a plain search takes minutes to give up. */
export const NO_SOLUTION = '000005080000601043000000000010500000000106000300000005530000061000000004000000000';

const peersOf = (cell: number) =>
  [...Array(81).keys()].filter((other) => {
    const [row, column, otherRow, otherColumn] = [cell / 9, cell % 9, other / 9, other % 9].map(Math.floor);
    const sameBox =
      Math.floor(row / 3) === Math.floor(otherRow / 3) && Math.floor(column / 3) === Math.floor(otherColumn / 3);
    return other !== cell && (row === otherRow || column === otherColumn || sameBox);
  });
const PEERS = [...Array(81).keys()].map(peersOf);

export const solves = (puzzle: readonly number[], grid: readonly number[]) =>
  grid.length === 81 &&
  grid.every(
    (digit, cell) =>
      digit >= 1 &&
      digit <= 9 &&
      [0, digit].includes(puzzle[cell]) &&
      PEERS[cell].every((peer) => grid[peer] !== digit),
  );

/** Counts up to two solutions, sharing no code with the solver. */
export function countSolutions(puzzle: readonly number[]): number {
  const grid = [...puzzle];
  const taken = (cell: number) => PEERS[cell].reduce((digits, peer) => digits | (1 << grid[peer]), 1);
  if (grid.some((digit, cell) => digit && (taken(cell) >> digit) & 1)) return 0;
  const search = (): number => {
    let best: { cell: number; digits: number[] } | undefined;
    for (let cell = 0; cell < 81 && (!best || best.digits.length > 1); cell++) {
      if (grid[cell]) continue;
      const used = taken(cell);
      const digits = [1, 2, 3, 4, 5, 6, 7, 8, 9].filter((digit) => !((used >> digit) & 1));
      if (!best || digits.length < best.digits.length) best = { cell, digits };
    }
    if (!best) return 1;
    let found = 0;
    for (const digit of best.digits) {
      grid[best.cell] = digit;
      if (found < 2) found += search();
    }
    grid[best.cell] = 0;
    return Math.min(2, found);
  };
  return search();
}
