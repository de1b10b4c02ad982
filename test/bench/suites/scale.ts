import { gridEdges, pipes, pipesJoin, range, T_PIPES } from '../../solver/support/problems.ts';
import { library } from '../library.ts';
import { median, ms, type Suite, timeMs } from '../suite.ts';

const { grid, solve } = library;
const tees = pipes(T_PIPES);

/** The median time to lay out the grid, solve it and read the result. */
function timeTees(size, traversal) {
  const times = range(8).map((seed) =>
    timeMs(() => {
      const result = solve({ rules: tees, topology: grid({ width: size, height: size }) }, { seed, traversal });
      if (result.status !== 'done') throw new Error(result.message);
    }),
  );
  return median(times.slice(1));
}

/** The kernel's memory, with the topology's and the result's arrays. */
function bytesPerCell(names) {
  const topology = grid({ width: 600, height: 600 });
  const { stats, tiles } = solve({ rules: pipes(names), topology }, { seed: 1 });
  if (!pipesJoin(names, tiles, gridEdges(600, 600))) throw new Error('the pipes do not join');
  return (stats.memoryBytes + topology.linksAt.byteLength + tiles.byteLength) / topology.cellCount;
}

export default {
  title: 'Growth with size, on the four rotations of a T tile',
  run({ report, target }) {
    const perCell = [300, 600, 1200].map((size) => {
      const [shannon, horizontal] = [timeTees(size, 'shannon'), timeTees(size, 'horizontal')];
      const ratio = shannon / horizontal;
      report(`${size}×${size}, shannon and horizontal`, `${ms(shannon)} and ${ms(horizontal)}`);
      target('  shannon over horizontal', `${ratio.toFixed(2)}×`, 'within 2×', ratio <= 2);
      if (size === 600) target('  shannon', ms(shannon), 'under 150 ms', shannon < 150);
      return shannon / size ** 2;
    });
    const spread = Math.max(...perCell) / Math.min(...perCell);
    target('time per cell, slowest size over fastest', `${spread.toFixed(2)}×`, 'within 2×', spread <= 2);
    const allPipes = range(32).map((tile) => (32 + tile).toString(2).slice(2) + 'ab'[tile >> 4]);
    for (const names of [T_PIPES, allPipes]) {
      const bytes = bytesPerCell(names);
      target(`memory per cell at 600×600, ${names.length} tiles`, `${bytes.toFixed(1)} bytes`, 'under 64', bytes < 64);
    }
  },
} satisfies Suite;
