import type { JobClient, Picture, Result } from 'collapse-arcade';
import type { World } from '../../../engine/index.ts';
import { notifyError } from '../../shell/index.ts';
import type { BlockJobs, Sprites, Viewpoint } from '../jobs.ts';
import type { BlockSet } from '../sets/block-set.ts';
import { Site } from '../site.ts';

export type SpriteSheet = Sprites & Viewpoint & { set: BlockSet };
export type Painting = Viewpoint & { result: Result; layers: number; picture: Picture };

/** Has a worker draw the sprites of the set, and then the finished world. Only the latest wish is acted on. */
export class Painter {
  sheet?: SpriteSheet;
  painting?: Painting;
  #isBusy = false;
  /** The result that was being drawn when the worker failed. It is not tried again. */
  #failedAt?: Result;

  constructor(private readonly client: JobClient<BlockJobs>) {}

  /** Call it each frame. */
  follow(world: World, view: Viewpoint, layers: number): void {
    const { order, result } = world.single(Site);
    if (!order || this.#isBusy || (this.#failedAt && this.#failedAt === result)) return;
    const { set } = order;
    const isAsWished = (made?: Viewpoint) => made?.turn === view.turn && made.side === view.side;
    const start = (job: () => Promise<void>) => {
      this.#isBusy = true;
      const done = job().catch((error) => {
        this.#failedAt = result;
        notifyError(error);
      });
      world.waitFor(done.finally(() => (this.#isBusy = false)));
    };
    if (this.sheet?.set !== set || !isAsWished(this.sheet)) {
      start(async () => {
        this.sheet = { ...(await this.client.run('drawSprites', { set, ...view })), set, ...view };
      });
    } else if (
      result &&
      !(this.painting?.result === result && this.painting.layers === layers && isAsWished(this.painting))
    ) {
      start(async () => {
        const picture = await this.client.run('drawWorld', { order, tiles: result.tiles, layers, ...view });
        this.painting = { picture, result, layers, ...view };
      });
    }
  }
}
