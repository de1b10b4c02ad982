import { Unzlib } from 'fflate';
// This build runs anywhere. The command is bundled with the one for Node, which starts faster.
import pngjs from 'pngjs/browser.js';
import { InputError } from '../../core/errors.ts';
import type { Picture } from '../../models/picture.ts';
import { hasMark } from './sniff.ts';

// Import this module only on demand: pngjs is large.

const { PNG } = pngjs;

/** pngjs reads only its own kind of Buffer, which in a browser is private to it. */
const Bytes = new PNG({ width: 1, height: 1 }).data.constructor as BufferConstructor;

const CHANNELS_BY_COLOUR_TYPE = [1, 0, 3, 1, 2, 0, 4];

/** The first column and row of each interlaced pass, and the steps between them. */
// biome-ignore format: a line for all the passes
const PASSES = [[0, 0, 8, 8], [4, 0, 8, 8], [0, 4, 4, 8], [2, 0, 4, 4], [0, 2, 2, 4], [1, 0, 2, 2], [0, 1, 1, 2]];

/** Deflate packs at most about a thousand to one, so a slice unpacks to a few megabytes. */
const SLICE_BYTES = 8192;

export function decodePng(bytes: Uint8Array): Picture {
  const { end, packedPixels } = walkChunks(bytes);
  requirePixelData(packedPixels, unpackedSize(bytes));
  return PNG.sync.read(Bytes.from(bytes.subarray(0, end)));
}

export function encodePng({ width, height, data }: Picture): Uint8Array {
  const png = { width, height, data: Bytes.from(data.buffer, data.byteOffset, data.length) };
  // Repeating tiles pack best unfiltered.
  const options = { filterType: 0, deflateLevel: 4, deflateStrategy: 0 };
  return new Uint8Array(PNG.sync.write(png as InstanceType<typeof PNG>, options));
}

/** Finds the end of the last chunk, since some programs append their own data, and the chunks that hold pixels. */
function walkChunks(bytes: Uint8Array): { end: number; packedPixels: Uint8Array[] } {
  const view = new DataView(bytes.buffer, bytes.byteOffset, bytes.length);
  const packedPixels: Uint8Array[] = [];
  for (let at = 8; at + 12 <= bytes.length; ) {
    const end = at + 12 + view.getUint32(at);
    // A second header would replace the size that was checked.
    if (hasMark(bytes, 'IHDR', at + 4) !== (at === 8)) throw new InputError('its header is out of place');
    if (hasMark(bytes, 'IDAT', at + 4)) packedPixels.push(bytes.subarray(at + 8, end - 4));
    if (hasMark(bytes, 'IEND', at + 4)) return { end, packedPixels };
    at = end;
  }
  throw new InputError('the file is cut short');
}

function unpackedSize(bytes: Uint8Array): number {
  const header = new DataView(bytes.buffer, bytes.byteOffset + 16, 13);
  const bitsPerPixel = header.getUint8(8) * (CHANNELS_BY_COLOUR_TYPE[header.getUint8(9)] ?? 0);
  const passes = header.getUint8(12) ? PASSES : [[0, 0, 1, 1]];
  const size = passes.reduce((sum, [left, top, stepX, stepY]) => {
    const columns = Math.ceil((header.getUint32(0) - left) / stepX);
    const rows = Math.ceil((header.getUint32(4) - top) / stepY);
    return columns > 0 && rows > 0 ? sum + rows * (1 + Math.ceil((columns * bitsPerPixel) / 8)) : sum;
  }, 0);
  if (size === 0 || bitsPerPixel === 0 || bitsPerPixel > 64) throw new InputError('its header describes no picture');
  return size;
}

/** pngjs would pad too little data with stray memory, and unpack too much without end. */
function requirePixelData(chunks: readonly Uint8Array[], expected: number): void {
  let size = 0;
  const counter = new Unzlib((unpacked) => {
    size += unpacked.length;
  });
  for (const chunk of chunks) {
    for (let at = 0; at < chunk.length; at += SLICE_BYTES) {
      counter.push(chunk.subarray(at, at + SLICE_BYTES));
      if (size > 2 * expected) throw new InputError('it holds far more pixels than its header says');
    }
  }
  if (size < expected) throw new InputError('some of its pixels are missing');
}
