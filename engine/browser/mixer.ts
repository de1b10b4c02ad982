import { Howl, Howler } from 'howler';
import type { SoundOptions } from '../components/audio-source.ts';

/** The addresses of WAV files, by name. */
export type SoundBank = Readonly<Record<string, string>>;

export interface SoundLevels {
  /** Of everything, from 0 to 1. */
  volume: number;
  /** Of music, as a share of `volume`. */
  music: number;
  muted: boolean;
}

/** A sound asked for again sooner than this is dropped, so that a burst of events cannot pile up voices. */
const SHORTEST_GAP_MS = 35;
const FETCH_GAP_MS = 50;

interface Sound {
  address: string;
  users: number;
  lastPlayed: number;
  howl?: Howl;
}

/**
 * The page's sounds by name. Browsers refuse audio before the first gesture, so nothing is fetched until then,
 * and whatever is played too early is dropped instead of queued.
 */
export class Mixer {
  private readonly sounds = new Map<string, Sound>();
  private unlocked = false;
  private fetching: number | undefined;
  private current: SoundLevels = { volume: 1, music: 1, muted: false };

  constructor() {
    Howler.autoSuspend = false;
    const locked = new AbortController();
    const unlock = () => {
      if (navigator.userActivation?.hasBeenActive === false) return;
      locked.abort();
      this.unlocked = true;
      this.fetchSounds();
      this.applyLevels();
    };
    for (const type of ['keydown', 'mousedown', 'touchend', 'click']) {
      addEventListener(type, unlock, { capture: true, signal: locked.signal });
    }
    document.addEventListener('visibilitychange', () => this.applyLevels());
  }

  get levels(): SoundLevels {
    return this.current;
  }

  set levels(levels: SoundLevels) {
    this.current = levels;
    this.applyLevels();
  }

  /** Sounds now held in memory. */
  get soundCount(): number {
    return [...this.sounds.values()].filter(({ howl }) => howl).length;
  }

  /** `load({ dino })` names that bank's sounds `dino/jump` and so on. Returns a function that frees them. */
  load(banks: Record<string, SoundBank>): () => void {
    const loaded = Object.entries(banks).flatMap(([bank, addresses]) =>
      Object.entries(addresses).map(([title, address]) => {
        const name = `${bank}/${title}`;
        const sound = this.sounds.get(name) ?? { address, users: 0, lastPlayed: -Infinity };
        sound.users++;
        this.sounds.set(name, sound);
        return { name, sound };
      }),
    );
    this.fetchSounds();
    return () => {
      for (const { name, sound } of loaded) {
        if (--sound.users > 0) continue;
        sound.howl?.unload();
        this.sounds.delete(name);
      }
    };
  }

  play(name: string, { volume = 1, rate = 1 }: SoundOptions = {}): void {
    const sound = this.find(name);
    const howl = this.ready(name);
    if (!howl || performance.now() - sound.lastPlayed < SHORTEST_GAP_MS) return;
    sound.lastPlayed = performance.now();
    const voice = howl.play();
    howl.loop(false, voice);
    howl.volume(volume, voice);
    howl.rate(rate, voice);
  }

  /** The sound, if it can be heard right now. One that is yet to be fetched jumps the queue. */
  ready(name: string): Howl | undefined {
    const howl = this.fetch(this.find(name));
    return howl?.state() === 'loaded' && Howler.ctx?.state === 'running' ? howl : undefined;
  }

  private find(name: string): Sound {
    const sound = this.sounds.get(name);
    if (!sound) throw new Error(`No sound is named "${name}". Load its bank first.`);
    return sound;
  }

  /** Fetching takes a good part of a frame, so sounds go one by one, the scene's before the page's. */
  private fetchSounds(): void {
    const next = [...this.sounds.values()].findLast(({ howl }) => !howl);
    clearTimeout(this.fetching);
    if (next && this.fetch(next)) this.fetching = window.setTimeout(() => this.fetchSounds(), FETCH_GAP_MS);
  }

  private fetch(sound: Sound): Howl | undefined {
    if (this.unlocked) sound.howl ??= new Howl({ src: [sound.address], format: ['wav'] });
    return sound.howl;
  }

  private applyLevels(): void {
    if (!this.unlocked) return;
    Howler.volume(this.current.volume);
    Howler.mute(this.current.muted || document.hidden);
  }
}
