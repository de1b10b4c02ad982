import { Random } from '../../solver/core/random.ts';

export const SAMPLE_RATE = 16_000;

/** Mono samples from -1 to 1. */
export type Sound = Float32Array;

/** Hertz, or a note such as `'C4'`, `'F#3'` or `'Bb5'`. */
export type Pitch = number | string;

/** How a note sounds. Times are in seconds. */
export interface Voice {
  /** For `noise`, the pitch sets its brightness. */
  wave?: 'sine' | 'triangle' | 'square' | 'pulse' | 'saw' | 'bell' | 'noise';
  volume?: number;
  attack?: number;
  /** The time in which the note dies down to about a third; without it, the note holds. */
  decay?: number;
  /** The fade after the note's length is over. */
  release?: number;
  /** Semitones by which the pitch glides over the note's length. */
  sweep?: number;
  /** Semitones of wobble. */
  vibrato?: number;
  /** A low-pass filter's corner, in hertz: lower is softer. */
  cutoff?: number;
}

const SEMITONES = 'C D EF G A B';
const TURN = 2 * Math.PI;

const fraction = (value: number) => value - Math.floor(value);
const samplesIn = (seconds: number) => Math.round(seconds * SAMPLE_RATE);

export function hertz(pitch: Pitch): number {
  if (typeof pitch === 'number') return pitch;
  const [, letter, accidental, octave] = /^([A-G])([#b]?)(\d)$/.exec(pitch) ?? [];
  if (!letter) throw new Error(`"${pitch}" is not a note; write it like C4, F#3 or Bb5`);
  const semitone = SEMITONES.indexOf(letter) + (accidental === '#' ? 1 : accidental === 'b' ? -1 : 0);
  return 440 * 2 ** ((semitone - 9) / 12 + Number(octave) - 4);
}

/** A sawtooth whose jump is rounded over one sample (PolyBLEP), so that high notes do not alias. */
function saw(phase: number, step: number): number {
  const edge = phase < step ? -((1 - phase / step) ** 2) : phase > 1 - step ? (1 + (phase - 1) / step) ** 2 : 0;
  return 2 * phase - 1 - edge;
}

const pulse = (width: number) => (phase: number, step: number) =>
  0.6 * (saw(phase, step) - saw(fraction(phase + width), step));

const WAVES = {
  sine: (phase: number) => Math.sin(TURN * phase),
  triangle: (phase: number) => 1 - 4 * Math.abs(fraction(phase + 0.25) - 0.5),
  bell: (phase: number) => Math.sin(TURN * phase + 0.6 * Math.sin(2 * TURN * phase)),
  square: pulse(0.5),
  pulse: pulse(0.25),
  saw,
};

/** One note, `seconds` long plus its release. */
export function tone(pitch: Pitch, seconds: number, voice: Voice = {}): Sound {
  const { wave = 'triangle', volume = 0.3, attack = 0.004, decay = Infinity, release = 0.04 } = voice;
  const { sweep = 0, vibrato = 0, cutoff = Infinity } = voice;
  const sound = new Float32Array(samplesIn(seconds + release));
  const baseStep = hertz(pitch) / SAMPLE_RATE;
  const smoothing = 1 - Math.exp((-TURN * cutoff) / SAMPLE_RATE);
  const fading = Math.exp(-1 / (decay * SAMPLE_RATE));
  const random = new Random('noise');
  const shape = wave === 'noise' ? undefined : WAVES[wave];
  let phase = 0;
  let hiss = 0;
  let filtered = 0;
  let level = volume;
  for (let index = 0; index < sound.length; index++) {
    const time = index / SAMPLE_RATE;
    const bend = sweep * Math.min(1, time / seconds) + (vibrato && vibrato * Math.sin(TURN * 5.5 * time));
    const step = bend ? baseStep * Math.exp((bend * Math.LN2) / 12) : baseStep;
    if (!shape && (index === 0 || phase + step >= 1)) hiss = random.between(-1, 1);
    filtered += smoothing * ((shape ? shape(phase, step) : hiss) - filtered);
    const ramps = Math.min(1, (index + 1) / (attack * SAMPLE_RATE), (sound.length - index) / (release * SAMPLE_RATE));
    sound[index] = filtered * level * ramps;
    phase = fraction(phase + step);
    level *= fading;
  }
  return sound;
}

/** Adds `sound` from sample `start` on; what passes the end of `target` goes round to its beginning. */
export function mixInto(target: Sound, sound: Sound, start: number, gain = 1): void {
  for (let index = 0, at = start; index < sound.length; index++, at++) {
    if (at === target.length) at = 0;
    target[at] += sound[index] * gain;
  }
}

/** Sounds played together. */
export function layer(...sounds: Sound[]): Sound {
  const total = new Float32Array(Math.max(...sounds.map((sound) => sound.length)));
  for (const sound of sounds) mixInto(total, sound, 0);
  return total;
}

/** A sound that starts later. */
export function after(seconds: number, sound: Sound): Sound {
  const delayed = new Float32Array(samplesIn(seconds) + sound.length);
  delayed.set(sound, samplesIn(seconds));
  return delayed;
}

/** Notes such as `'C5 E5 G5'`, one every `seconds`. */
export function arpeggio(notes: string, seconds: number, voice?: Voice): Sound {
  return layer(...notes.split(' ').map((note, index) => after(index * seconds, tone(note, seconds, voice))));
}

/** A sound and three repeats, each `feedback` times as loud as the last. */
export function echo(sound: Sound, seconds: number, feedback = 0.3): Sound {
  const gap = samplesIn(seconds);
  const echoed = new Float32Array(sound.length + 3 * gap);
  for (let repeat = 0; repeat <= 3; repeat++) mixInto(echoed, sound, repeat * gap, feedback ** repeat);
  return echoed;
}
