import { defineRules, GRID_LABELS, grid, solve } from 'collapse-arcade';
import { nextTask } from '../../engine/index.ts';

/** A page's first run also starts the kernel and compiles the solver. This does so in a task of its own. */
export async function warmUpSolver(): Promise<void> {
  await nextTask();
  const rules = defineRules({ tiles: ['this', 'that'], labels: GRID_LABELS, fits: () => true });
  solve({ topology: grid({ width: 3, height: 3 }), rules }, { seed: 0 });
  await nextTask();
}
