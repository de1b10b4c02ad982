import { signal } from '@preact/signals';
import { boolean, maxValue, minValue, number, object, pipe } from 'valibot';
import ui from '../../assets/built/sound/ui.ts';
import { Mixer, type SoundLevels } from '../../engine/browser.ts';
import { SmallRecord } from './storage/small.ts';

const share = pipe(number(), minValue(0), maxValue(1));

const saved = new SmallRecord<SoundLevels>({
  key: 'sound',
  label: 'sound setting',
  version: 1,
  schema: object({ volume: share, music: share, muted: boolean() }),
});

export const soundLevels = signal(saved.read() ?? { volume: 0.7, music: 0.6, muted: false });

/** The `ui` bank is always loaded, for scenes too. */
export const mixer = new Mixer();
mixer.levels = soundLevels.value;
mixer.load({ ui });

export function setSoundLevels(change: Partial<SoundLevels>): void {
  mixer.levels = soundLevels.value = { ...soundLevels.value, ...change };
  saved.write(mixer.levels);
}

export const playUiSound = (sound: keyof typeof ui) => mixer.play(`ui/${sound}`);
