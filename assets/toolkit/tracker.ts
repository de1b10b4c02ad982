import { echo, layer, mixInto, SAMPLE_RATE, type Sound, tone, type Voice } from './synth.ts';

export interface Track {
  voice?: Voice;
  /**
   * One word per step: a note (`C4`), a chord (`C4+E4`), a drum (`kick`, `snare`, `hat`), `-` to hold or `.` to rest.
   * `|` marks bars for the eye. A shorter track repeats.
   */
  notes: string;
  /** How much of the track comes back three steps later, from 0 to 1. */
  echo?: number;
}

export interface Song {
  /** Beats a minute. */
  tempo: number;
  stepsPerBeat?: number;
  tracks: readonly Track[];
}

const LOOP_PEAK = 0.6;

const DRUMS: Record<string, Sound | undefined> = {
  kick: tone(150, 0.11, { wave: 'sine', sweep: -22, decay: 0.08, volume: 0.45 }),
  snare: layer(tone(5000, 0.1, { wave: 'noise', decay: 0.04, volume: 0.16 }), tone(190, 0.05, { volume: 0.12 })),
  hat: tone(15_000, 0.02, { wave: 'noise', decay: 0.012, volume: 0.06 }),
};

function soundAt(words: string[], step: number, stepSeconds: number, voice?: Voice): Sound {
  let held = 1;
  while (words[step + held] === '-') held++;
  return layer(...words[step].split('+').map((note) => DRUMS[note] ?? tone(note, held * stepSeconds, voice)));
}

/** Music that loops without a seam: whatever rings past the end sounds at the start. All loops peak alike. */
export function loop({ tempo, stepsPerBeat = 2, tracks }: Song): Sound {
  const stepSeconds = 60 / tempo / stepsPerBeat;
  const scores = tracks.map(({ notes }) => notes.split(/[\s|]+/).filter(Boolean));
  const steps = Math.max(...scores.map((words) => words.length));
  const music = new Float32Array(Math.round(steps * stepSeconds * SAMPLE_RATE));
  for (const [track, words] of scores.entries()) {
    if (steps % words.length !== 0) {
      throw new Error(`track ${track + 1} has ${words.length} steps, which do not divide the loop's ${steps}`);
    }
    const { voice, echo: feedback } = tracks[track];
    for (const [first, word] of words.entries()) {
      if (word === '.' || word === '-') continue;
      const dry = soundAt(words, first, stepSeconds, voice);
      const sound = feedback ? echo(dry, 3 * stepSeconds, feedback) : dry;
      for (let step = first; step < steps; step += words.length) {
        mixInto(music, sound, Math.round((step / steps) * music.length));
      }
    }
  }
  let peak = Number.MIN_VALUE;
  for (let index = 0; index < music.length; index++) peak = Math.max(peak, Math.abs(music[index]));
  for (let index = 0; index < music.length; index++) music[index] = (music[index] / peak) * LOOP_PEAK;
  return music;
}
