import { readdirSync } from 'node:fs';
import { describe, expect, it } from 'vitest';
import { encodeWav } from '../../assets/pipeline/encode.ts';
import { after, loop, tone } from '../../assets/toolkit/index.ts';
import { SAMPLE_RATE } from '../../assets/toolkit/synth.ts';

const peakOf = (sound) => sound.reduce((peak, sample) => Math.max(peak, Math.abs(sample)), 0);
const cyclesIn = (sound) => sound.filter((sample, index) => sample >= 0 && sound[index - 1] < 0).length;

describe('the synthesiser', () => {
  it.each(['sine', 'triangle', 'bell', 'square', 'pulse', 'saw'])('plays a %s in tune', (wave) => {
    for (const [note, hertz] of Object.entries({ A4: 440, 'C#3': 138.6, Bb5: 932.3 })) {
      expect(Math.abs(cyclesIn(tone(note, 1, { wave, release: 0 })) - hertz)).toBeLessThan(1.5);
    }
  });

  it('sweeps by semitones', () => {
    const tail = tone(200, 0.1, { wave: 'sine', sweep: 12, release: 1 }).subarray(0.1 * SAMPLE_RATE);
    expect(Math.abs(cyclesIn(tail) - 400)).toBeLessThan(1.5);
  });

  it('carries a note that rings past the end of a loop round to its start', () => {
    const music = loop({ tempo: 60, tracks: [{ voice: { release: 0.25 }, notes: '. . . A4' }] });
    expect(music).toHaveLength(2 * SAMPLE_RATE);
    expect(cyclesIn(music.subarray(0, SAMPLE_RATE))).toBeCloseTo(110, -1);
  });

  it('names a wrong note, and a track that does not fit the loop', () => {
    expect(() => tone('H2', 1)).toThrow('"H2" is not a note');
    expect(() => loop({ tempo: 60, tracks: [{ notes: 'C4 . .' }, { notes: 'kick .' }] })).toThrow(
      'track 2 has 2 steps',
    );
  });

  it('writes effects as 16-bit WAV and music as 8-bit', () => {
    const effect = Buffer.from(encodeWav(Float32Array.of(0, 1, -2)));
    expect([effect.readUInt16LE(34), effect.readUInt32LE(40), effect.readInt16LE(48)]).toEqual([16, 6, -32767]);
    const music = Buffer.from(encodeWav(after(5, Float32Array.of(1))));
    expect([music.readUInt16LE(34), music[44], music.at(-2), music.length % 2]).toEqual([8, 128, 255, 0]);
  });
});

it.each(readdirSync('assets/sound'))('every sound of %s is audible and does not clip', async (source) => {
  const { default: bank } = await import(/* @vite-ignore */ `../../assets/sound/${source}`);
  const peaks = Object.entries(bank).map(([name, sound]) => [name, peakOf(sound)]);
  expect(peaks.filter(([, peak]) => !(peak > 0.01 && peak <= 1))).toEqual([]);
});
