import { InputError, JobClient } from 'collapse-arcade';
import type { Scope } from '../../engine/index.ts';
import { download } from '../shell/index.ts';
import type { MapFormat } from './map/export.ts';
import type { GeneratedMap } from './map/generate.ts';
import type { Recipe } from './map/recipe.ts';
import type { MapJobs } from './map/worker.ts';

/** Makes and saves maps in a worker. */
export class MapMaker {
  private readonly client = new JobClient<MapJobs>(
    () => new Worker(new URL('./map/worker.ts', import.meta.url), { type: 'module' }),
  );
  private latest: AbortController | undefined;

  constructor(private readonly scope: Scope) {
    scope.onLeave(() => this.client.dispose());
  }

  /** Asking for one cancels the last, which then rejects with an `AbortError`. */
  async make(recipe: Recipe): Promise<GeneratedMap> {
    this.latest?.abort();
    this.latest = new AbortController();
    const { signal } = this.latest;
    try {
      return await this.client.run('generateMap', recipe, { signal });
    } catch (error) {
      if (error instanceof InputError || signal.aborted || this.scope.left) throw error;
      // The worker crashed. A moment's stutter is better than no map.
      const { generateMap } = await import('./map/generate.ts');
      signal.throwIfAborted();
      return generateMap(recipe);
    }
  }

  async save({ tiles, recipe }: GeneratedMap, format: MapFormat): Promise<void> {
    const { name, bytes } = await this.client.run('exportMap', { tiles, recipe, format });
    download(name, bytes, format === 'png' ? 'image/png' : 'application/zip');
  }
}
