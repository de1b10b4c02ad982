import { samples } from '../../../assets/gallery.ts';
import { learn, recipeFor } from '../../../games/compare/recipe.ts';

const sampleNamed = (id) => samples.find((sample) => sample.id === id);

export const USUAL = { propagation: 'full', onStuck: 'repair', seed: '7' };
export const NAIVE = { propagation: 'neighbours', onStuck: 'stop' };

export async function recipeOf(id, choices = {}) {
  return recipeFor(await learn(sampleNamed(id), choices), { ...USUAL, ...choices });
}
