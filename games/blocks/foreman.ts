import { signal } from '@preact/signals';
import { type JobClient, randomSeed } from 'collapse-arcade';
import type { World } from '../../engine/index.ts';
import { download, messageOf } from '../shell/index.ts';
import type { BlockJobs, Order } from './jobs.ts';
import { slugOf } from './sets/block-set.ts';
import type { Workshop } from './sets/workshop.ts';
import { type BlockSettings, cellWithin } from './settings.ts';
import { clearSite, Site, type SiteData } from './site.ts';

/** Turns the settings into orders for the solver's worker, and hands what comes back to the site. */
export class Foreman {
  readonly site: SiteData;
  /** Why there is no whole world, if that is so. */
  readonly trouble = signal<string | undefined>(undefined);
  #job?: AbortController;
  #hasRolled = false;

  constructor(
    private readonly world: World,
    private readonly client: JobClient<BlockJobs>,
    private readonly settings: BlockSettings,
    private readonly workshop: Workshop,
  ) {
    this.site = world.single(Site);
  }

  /** Builds what the settings describe. */
  build(): void {
    const { size, seed, traversal, 'first-cell': first } = this.settings;
    const set = this.workshop.set.value;
    this.clear();
    if (set.tiles.length === 0) {
      this.trouble.value = 'This set has no blocks yet. Add some in the rule editor.';
      return;
    }
    const firstCell = first.value && cellWithin(first.value, size.value);
    const order = { set, size: size.value, seed: seed.value, traversal: traversal.value, firstCell };
    this.#job = new AbortController();
    clearSite(this.site, order);
    this.world.waitFor(this.#solve(order, this.#job.signal));
  }

  /** Builds another world, unless the visitor has just changed a setting or cleared the site, and is yet to see it. */
  generate(): void {
    if (this.site.isFinished || this.#hasRolled) this.settings.seed.value = randomSeed();
    else this.build();
    this.#hasRolled = true;
  }

  clear(): void {
    this.#job?.abort();
    this.#hasRolled = false;
    this.trouble.value = undefined;
    clearSite(this.site);
  }

  fileName(extension: string): string {
    return `${slugOf(`${this.site.order?.set.name} ${this.site.order?.seed}`)}.${extension}`;
  }

  async export(extension: 'json' | 'vox'): Promise<void> {
    const { order, result } = this.site;
    if (!order || !result) return;
    const { name, bytes } = await this.client.run('exportWorld', { order, result, name: this.fileName(extension) });
    download(name, bytes);
  }

  async #solve(order: Order, signal: AbortSignal): Promise<void> {
    const { site } = this;
    try {
      const { result, changes } = await this.client.run('solveWorld', order, {
        signal,
        onProgress(news) {
          for (const value of news.changes) site.changes.push(value);
          site.progress = news.progress;
        },
      });
      if (signal.aborted) return;
      Object.assign(site, { result, changes, progress: 1 });
      if (result.status !== 'done')
        this.trouble.value = `These rules gave no whole world. The solver says: ${result.message}.`;
    } catch (error) {
      if (signal.aborted) return;
      clearSite(site);
      this.trouble.value = `Nothing could be built: ${messageOf(error)}.`;
    }
  }
}
