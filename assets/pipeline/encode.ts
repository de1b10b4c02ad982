import { PNG } from 'pngjs';
import type { Pixels } from '../toolkit/pixels.ts';
import { SAMPLE_RATE, type Sound } from '../toolkit/synth.ts';

export function encodePng(picture: Pixels): Uint8Array {
  const png = new PNG({ width: picture.width, height: picture.height });
  png.data.set(picture.bytes());
  // Pixel art compresses best unfiltered, with plain deflate.
  return PNG.sync.write(png, { filterType: 0, deflateStrategy: 0 });
}

/** Anything longer is music, which is loud and dense enough to hide 8-bit noise at half the size. */
const LONGEST_16_BIT_SECONDS = 4;

export function encodeWav(sound: Sound): Uint8Array {
  const sampleBytes = sound.length > LONGEST_16_BIT_SECONDS * SAMPLE_RATE ? 1 : 2;
  const dataBytes = sound.length * sampleBytes;
  const wav = Buffer.alloc(44 + dataBytes + (dataBytes % 2));
  wav.write('RIFF');
  wav.writeUInt32LE(wav.length - 8, 4);
  wav.write('WAVEfmt ', 8);
  wav.writeUInt32LE(16, 16);
  wav.writeUInt16LE(1, 20); // PCM
  wav.writeUInt16LE(1, 22); // mono
  wav.writeUInt32LE(SAMPLE_RATE, 24);
  wav.writeUInt32LE(SAMPLE_RATE * sampleBytes, 28);
  wav.writeUInt16LE(sampleBytes, 32);
  wav.writeUInt16LE(8 * sampleBytes, 34);
  wav.write('data', 36);
  wav.writeUInt32LE(dataBytes, 40);
  for (let index = 0; index < sound.length; index++) {
    const sample = Math.max(-1, Math.min(1, sound[index]));
    if (sampleBytes === 1) wav[44 + index] = 128 + Math.round(sample * 127);
    else wav.writeInt16LE(Math.round(sample * 32767), 44 + 2 * index);
  }
  return wav;
}
