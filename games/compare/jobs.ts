import type { JobContext } from 'collapse-arcade';
import { learn, type Recipe, recipeFor } from './recipe.ts';
import { timeRuns } from './stopwatch.ts';
import { type Round, roundOf, SEED_COUNT } from './survey.ts';

/** As much of a recipe as a worker needs to make it again. */
type Order = Pick<Recipe, 'sample' | 'choices'>;

const recipeOf = async ({ sample, choices }: Order) => recipeFor(await learn(sample, choices), choices);

export const jobs = {
  /** Times the four runs that the page shows. */
  time: async (order: Order, { pause }: JobContext) => timeRuns(await recipeOf(order), pause),

  /** Runs the four traversals on the seeds `SEED-1` to `SEED-100`, and reports each round as it ends. */
  async survey(order: Order, { report, pause }: JobContext<Round>) {
    const recipe = await recipeOf(order);
    const rounds: Round[] = [];
    for (let number = 1; number <= SEED_COUNT; number++) {
      await pause();
      rounds.push(roundOf(recipe, `${order.choices.seed}-${number}`));
      report(rounds[number - 1]);
    }
    return rounds;
  },
};
