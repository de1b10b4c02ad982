import { InputError, type Model, modelFor, tiledModel } from 'collapse-arcade';
import { DEFAULT_SAMPLE } from '../../shared/library.ts';
import { isQuickToLearn } from '../../shared/model-view.ts';
import { readPixels } from '../../shared/pixels.ts';
import { growsPlants, plantOf } from '../../shared/plants.ts';
import type { Sample } from '../../shared/samples.ts';
import { currentLink, notify, type RunningScene, type SceneContext } from '../../shell/index.ts';
import type { Choices } from '../choices.ts';
import { createWorker } from '../client.ts';
import { prepareRecipe, type Recipe } from '../jobs.ts';
import { Learner } from '../learner.ts';
import { defaultsOf, type Values } from '../values.ts';
import { createFlight } from './flight.ts';
import { presentFlight } from './walk.tsx';

/** The present link, with or without the bee. */
export function linkWithWalk(walks: boolean): string {
  const [route, search] = new URL(currentLink()).hash.split('?');
  const query = new URLSearchParams(search);
  if (walks) query.set('walk', '1');
  else query.delete('walk');
  return `${route}?${query}`;
}

async function meadowOf(recipe: Recipe): Promise<Model | undefined> {
  if (isQuickToLearn(recipe.material, recipe.settings)) return modelFor(recipe.material, recipe.settings);
  const worker = createWorker();
  const parts = await worker.run('learnMeadow', recipe).finally(() => worker.dispose());
  return parts && { ...parts, ...tiledModel(parts.rules, parts.pictures), kind: 'blocks' };
}

/** Undefined unless the sample's tiles are plants. */
async function flightOver(sample: Sample, values: Values) {
  if (sample.model === 'tiles' || values.model !== 'blocks') return undefined;
  const recipe = await new Learner().recipeFor(sample, {
    ...values,
    size: { width: 8, height: 8 },
    'first-cell': '',
    ground: false,
  });
  const model = await meadowOf(recipe);
  if (!model || !growsPlants(model)) return undefined;
  const { rules, constraints } = prepareRecipe(recipe, model).problem;
  const plants = rules.names.map((_, tile) => plantOf(readPixels(model.pictureOf(tile))[0]));
  return createFlight({ seed: values.seed, plants, rules, constraints });
}

/** Flies over the visitor's own meadow, weights and all, or else over the gallery's. */
export async function enterWalk(
  context: Pick<SceneContext, 'stage' | 'audio'>,
  { sample, values }: Choices,
): Promise<RunningScene> {
  const own = await flightOver(sample.value, values.value).catch((error) => {
    if (!(error instanceof InputError)) throw error;
    notify(`This meadow cannot go on for ever: ${error.message}. Here is one that can.`, 'problem');
  });
  const game = own ?? (await flightOver(DEFAULT_SAMPLE, { ...defaultsOf(DEFAULT_SAMPLE), seed: values.value.seed }));
  if (!game) throw new Error('The gallery’s first sample is no meadow.');
  return presentFlight(context, game, linkWithWalk(false));
}
