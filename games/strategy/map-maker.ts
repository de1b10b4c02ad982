import { InputError, JobClient } from 'collapse-arcade';
import type { Scope } from '../../engine/index.ts';
import type { GeneratedMap } from './map/generate.ts';
import type { Recipe } from './map/recipe.ts';
import type { MapJobs } from './map/worker.ts';

/** Makes maps in a worker. Asking for one cancels the last, which then rejects with an `AbortError`. */
export function createMapMaker(scope: Scope): (recipe: Recipe) => Promise<GeneratedMap> {
  const client = new JobClient<MapJobs>(
    () => new Worker(new URL('./map/worker.ts', import.meta.url), { type: 'module' }),
  );
  scope.onLeave(() => client.dispose());
  let latest: AbortController | undefined;

  return async (recipe) => {
    latest?.abort();
    latest = new AbortController();
    const { signal } = latest;
    try {
      return await client.run('generateMap', recipe, { signal });
    } catch (error) {
      if (error instanceof InputError || signal.aborted || scope.left) throw error;
      // The worker crashed. A moment's stutter is better than no map.
      const { generateMap } = await import('./map/generate.ts');
      signal.throwIfAborted();
      return generateMap(recipe);
    }
  };
}
