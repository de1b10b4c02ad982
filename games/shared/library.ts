import * as v from 'valibot';
import { type GalleryTileSet, samples, tileSets } from '../../assets/gallery.ts';
import { LargeRecords } from '../shell/index.ts';
import type { Sample } from './samples.ts';

export const DEFAULT_SAMPLE: Sample = samples[0];

const side = v.pipe(v.number(), v.integer(), v.minValue(1));
const common = { id: v.string(), title: v.string(), line: v.string(), size: v.object({ width: side, height: side }) };
const picture = v.pipe(
  v.object({ width: side, height: side, data: v.instance(Uint8Array) }),
  v.check(({ width, height, data }) => data.length === width * height * 4),
);
const [maybeSide, maybeFlag] = [v.optional(side), v.optional(v.boolean())];

/** The visitor's own samples, by id. */
export const ownSamples = new LargeRecords<Sample>({
  key: 'field.samples',
  label: 'sample',
  version: 1,
  schema: v.variant('model', [
    v.object({
      ...common,
      model: v.literal('overlap'),
      picture,
      options: v.object({ n: maybeSide, symmetry: maybeSide, wrapInput: maybeFlag, ground: maybeFlag }),
    }),
    v.object({
      ...common,
      model: v.literal('blocks'),
      picture,
      options: v.object({
        ...{ blockWidth: maybeSide, blockHeight: maybeSide },
        ...{ sliding: maybeFlag, selfNeighbour: maybeFlag, skipTransparent: maybeFlag },
      }),
    }),
    v.object({
      ...common,
      model: v.literal('tiles'),
      main: v.string(),
      files: v.record(v.string(), v.instance(Uint8Array)),
    }),
  ]),
});

async function fetchTileSet({ text, files, ...set }: GalleryTileSet): Promise<Sample> {
  const fetched = Object.entries(files).map(async ([name, url]) => {
    if (name === set.main) return [name, new TextEncoder().encode(text)] as const;
    const response = await fetch(url);
    if (!response.ok) throw new Error(`${name}, a part of ${set.title}, could not be loaded.`);
    return [name, new Uint8Array(await response.arrayBuffer())] as const;
  });
  return { ...set, files: Object.fromEntries(await Promise.all(fetched)) };
}

/** A sample of the gallery's or of the visitor's own, or `undefined` if there is none with this id. */
export async function findSample(id: string): Promise<Sample | undefined> {
  const tileSet = tileSets.find((set) => set.id === id);
  return tileSet ? fetchTileSet(tileSet) : (samples.find((sample) => sample.id === id) ?? ownSamples.read(id));
}

/** Every sample that `findSample` can find: the gallery's, then the visitor's. */
export async function listSamples(): Promise<Pick<Sample, 'id' | 'title'>[]> {
  return [...samples, ...tileSets, ...(await ownSamples.readAll()).values()];
}
