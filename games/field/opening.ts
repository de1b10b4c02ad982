import { signal } from '@preact/signals';
import { fileLimits, type Picture, type PictureReview } from 'collapse-arcade';
import type { World } from '../../engine/index.ts';
import type { Remedy } from './jobs.ts';
import { ownPicture, ownTileSet } from './own-samples.ts';
import type { Studio } from './studio.ts';

/** Samples are usually a few dozen pixels across. Beyond this, shrinking is offered even for clean pixel art. */
const LARGE_SIDE = 512;
export const PHOTO_REMEDY = { shrink: 40, colours: 6 };

/** A picture that waits for the visitor to say what to do with it. */
export interface Offer {
  name: string;
  width: number;
  height: number;
  review: PictureReview;
  preview: Picture;
}

export const fitsAsItIs = ({ width, height }: Offer) => width * height <= fileLimits.samplePixels;

/** Whether it needs shrinking even after any enlargement is undone. */
export const needsShrinking = ({ width, height, review }: Offer) =>
  review.isPhoto || Math.max(width, height) / review.enlargement > LARGE_SIDE;

/** Brings the visitor's files in. They are read in the worker, and nothing changes until they have been. */
export class Opening {
  readonly offer = signal<Offer | undefined>(undefined);
  readonly reading = signal<AbortController | undefined>(undefined);

  constructor(
    private readonly studio: Studio,
    private readonly world: World,
  ) {}

  async open(files: File[]): Promise<void> {
    if (files.length === 0) return;
    const reading = new AbortController();
    this.reading.value?.abort();
    this.reading.value = reading;
    this.offer.value = undefined;
    const work = this.read(files, reading.signal).finally(() => {
      if (this.reading.value === reading) this.reading.value = undefined;
    });
    this.world.waitFor(work);
    return work;
  }

  mend(remedy: Remedy, signal?: AbortSignal): Promise<Picture> {
    return this.studio.worker.run('mend', remedy, { signal });
  }

  async accept({ name }: Offer, remedy: Remedy): Promise<void> {
    const mending = this.mend(remedy);
    this.world.waitFor(mending);
    this.offer.value = undefined;
    this.studio.choices.choose(ownPicture(name, await mending));
  }

  private async read(files: File[], signal: AbortSignal): Promise<void> {
    const opened = await this.studio.worker.run('open', files, { signal });
    if (opened.files) return this.studio.choices.choose(ownTileSet(opened.name, opened.files, opened.main));
    if (opened.review.enlargement === 1 && !needsShrinking(opened)) return this.accept(opened, {});
    this.offer.value = opened;
  }
}
