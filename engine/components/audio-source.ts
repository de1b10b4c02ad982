import { component } from '../core/component.ts';
import { gameEvent } from '../core/events.ts';
import type { World } from '../core/world.ts';

export interface SoundOptions {
  /** From 0 to 1. */
  volume?: number;
  /** Playback speed, and so pitch: 2 is an octave up. */
  rate?: number;
}

/** Loops a named sound for as long as its entity lives and `playing` is true. `music` obeys the music volume. */
export const AudioSource = component('AudioSource', () => ({
  sound: '',
  volume: 1,
  rate: 1,
  playing: true,
  music: false,
}));

export const SoundPlayed = gameEvent<SoundOptions & { sound: string }>('SoundPlayed');

/** Plays a named sound once, such as `dino/jump`. Without a page it is only an event. */
export function playSound(world: World, sound: string, options: SoundOptions = {}): void {
  world.emit(SoundPlayed, { sound, ...options });
}
