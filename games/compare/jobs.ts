import type { JobContext } from 'collapse-arcade';
import { packModel } from '../shared/model-view.ts';
import { playbackJob } from '../shared/playback-job.ts';
import { type Brief, COMPARED, type Compared, type Learned, learn, recipeFor } from './recipe.ts';
import { timeRuns } from './stopwatch.ts';
import { type Round, roundOf, SEED_COUNT } from './survey.ts';

/** As much of a recipe as a worker needs to make it again. */
type Order = Pick<Brief, 'sample' | 'choices'>;

/** `key` is the same for any two with the same model. */
export type KeyedOrder = Order & { key: string };
export type RunOrder = KeyedOrder & { traversal: Compared };

const recipeOf = async ({ sample, choices }: Order) => recipeFor(await learn(sample, choices), choices);

let latest: { key: string; learned: Learned } | undefined;

async function learnOnce({ sample, choices, key }: KeyedOrder): Promise<Learned> {
  const learned = latest?.key === key ? latest.learned : await learn(sample, choices);
  latest = { key, learned };
  return learned;
}

export const jobs = {
  learn: async (order: KeyedOrder) => packModel((await learnOnce(order)).model),

  /** Runs too heavy for the page. It keeps the four on show and the four that are to replace them. */
  play: playbackJob(2 * COMPARED.length, async ({ traversal, ...order }: RunOrder) => {
    const { plan, problem, options } = recipeFor(await learnOnce(order), order.choices);
    return { plan, problem, options: { ...options, traversal } };
  }),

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
