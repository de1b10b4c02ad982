import type { Howl } from 'howler';
import { AudioSource, type SoundOptions, SoundPlayed } from '../components/audio-source.ts';
import type { DataOf } from '../core/component.ts';
import type { Game } from '../core/game.ts';
import type { Scope } from '../core/scope.ts';
import type { World } from '../core/world.ts';
import type { Mixer, SoundBank } from './mixer.ts';

/** Music stays under the pause menu, so that its volume can be set by ear. */
const PAUSED_MUSIC = 0.5;

type Source = DataOf<typeof AudioSource>;

interface Loop {
  sound: string;
  howl: Howl;
  voice: number;
  volume?: number;
  rate?: number;
}

/** One scene's sounds. They stop and are freed when it is left. */
export class SceneAudio {
  private readonly loops = new Map<Source, Loop>();

  constructor(
    private readonly mixer: Mixer,
    private readonly scope: Scope,
  ) {}

  /** `load({ dino })` names that bank's sounds `dino/jump` and so on. */
  load(banks: Record<string, SoundBank>): void {
    this.scope.onLeave(this.mixer.load(banks));
  }

  /** For buttons and forms. Rules use `playSound`, which needs no page. */
  play(sound: string, options?: SoundOptions): void {
    if (!this.scope.left) this.mixer.play(sound, options);
  }

  /** Sounds the game's `playSound` calls and AudioSources. */
  hear(game: Game): void {
    game.world.on(SoundPlayed, ({ sound, ...options }) => this.play(sound, options));
    const playAudioSources = (world: World) => {
      const sources = world.query(AudioSource).map((entity) => world.get(entity, AudioSource));
      const audible = sources.filter(({ playing, music }) => playing && (music || !game.paused));
      this.stopAllBut(audible);
      for (const source of audible) this.keepPlaying(source, game.paused);
    };
    game.addSystems({ render: [playAudioSources] });
    this.scope.onLeave(() => this.stopAllBut([]));
  }

  private stopAllBut(audible: Source[]): void {
    for (const [source, { sound, howl, voice }] of this.loops) {
      if (audible.includes(source) && source.sound === sound) continue;
      howl.stop(voice);
      this.loops.delete(source);
    }
  }

  private keepPlaying(source: Source, paused: boolean): void {
    const loop = this.loops.get(source) ?? this.start(source);
    if (!loop) return;
    const volume = source.volume * (source.music ? this.mixer.levels.music : 1) * (paused ? PAUSED_MUSIC : 1);
    if (loop.volume !== volume) loop.howl.volume(volume, loop.voice);
    if (loop.rate !== source.rate) loop.howl.rate(source.rate, loop.voice);
    loop.volume = volume;
    loop.rate = source.rate;
  }

  private start(source: Source): Loop | undefined {
    const howl = this.mixer.ready(source.sound);
    if (!howl) return undefined;
    // A voice that is told to loop once it is playing starts all over again, which for a tune is slow.
    const loop = { sound: source.sound, howl, voice: howl.loop(true).play() };
    this.loops.set(source, loop);
    return loop;
  }
}
