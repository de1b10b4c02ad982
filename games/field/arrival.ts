import { DEFAULT_SAMPLE, findSample, ownSamples } from '../shared/library.ts';
import type { Sample } from '../shared/samples.ts';
import { notify, notifyError, type Settings } from '../shell/index.ts';
import { newId, unpackPicture } from './own-samples.ts';
import type { SETTINGS } from './settings.ts';

/** The sample that a link names or carries. Failing that it says so, and gives the meadow. */
export async function sampleOfLink({ sample, picture }: Settings<typeof SETTINGS>): Promise<Sample> {
  const packed = picture.value;
  picture.value = '';
  try {
    if (packed) {
      const linked = await unpackPicture(packed);
      // Drawing on an earlier copy has made it the visitor's work, which must not be written over.
      const stored = await ownSamples.read(linked.id);
      const isRedrawn =
        stored &&
        !('picture' in stored && 'picture' in linked && String(stored.picture.data) === String(linked.picture.data));
      const copy = isRedrawn ? { ...linked, id: newId() } : (stored ?? linked);
      await ownSamples.write(copy.id, copy);
      return copy;
    }
    const found = await findSample(sample.value);
    if (found) return found;
    notify(`There is no sample "${sample.value.slice(0, 24)}" in this browser. Here is the meadow.`, 'problem');
  } catch (error) {
    notifyError(error);
  }
  return DEFAULT_SAMPLE;
}
