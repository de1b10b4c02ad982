import { InputError, isVox, Random, readVox, writeVox, writeVoxWorld } from 'collapse-arcade';
import fc from 'fast-check';
import { describe, expect, test } from 'vitest';

// Files are built and taken apart here from the published tables, with none of the library's help.
const int = (...values) => Buffer.from(Int32Array.from(values).buffer);
const text = (value) => Buffer.concat([int(value.length), Buffer.from(value)]);
const dict = (entries = {}) =>
  Buffer.concat([int(Object.keys(entries).length), ...Object.entries(entries).flat().map(text)]);
const chunk = (id, ...parts) => Buffer.concat([Buffer.from(id), int(Buffer.concat(parts).length, 0), ...parts]);
const file = (...chunks) =>
  Buffer.concat([Buffer.from('VOX '), int(150), Buffer.from('MAIN'), int(0, Buffer.concat(chunks).length), ...chunks]);
const model = (size, voxels) =>
  Buffer.concat([chunk('SIZE', int(...size)), chunk('XYZI', int(voxels.length), Buffer.from(voxels.flat()))]);
const transform = (id, child, frame = {}, own = {}, layer = 0) =>
  chunk('nTRN', int(id), dict(own), int(child, -1, layer, 1), dict(frame));
const group = (id, children) => chunk('nGRP', int(id), dict(), int(children.length, ...children));
const shape = (id, index) => chunk('nSHP', int(id), dict(), int(1, index), dict());

function chunksOf(bytes) {
  const buffer = Buffer.from(bytes);
  expect([buffer.toString('latin1', 0, 4), buffer.readInt32LE(4)]).toEqual(['VOX ', 150]);
  expect([buffer.toString('latin1', 8, 12), buffer.readInt32LE(12)]).toEqual(['MAIN', 0]);
  expect(buffer.readInt32LE(16)).toBe(buffer.length - 20);
  const chunks = [];
  for (let at = 20; at < buffer.length; at += 12 + buffer.readInt32LE(at + 4)) {
    chunks.push([
      buffer.toString('latin1', at, at + 4),
      buffer.subarray(at + 12, at + 12 + buffer.readInt32LE(at + 4)),
    ]);
  }
  return chunks;
}

/** Each voxel as "x,y,z". */
const filled = ({ width, height, colours }) =>
  [...colours].flatMap((colour, at) =>
    colour ? `${at % width},${Math.floor(at / width) % height},${Math.floor(at / width / height)}` : [],
  );

const [RED, BLUE] = [0xff0000ff, 0xffff0000];
const dot = model([1, 1, 1], [[0, 0, 0, 1]]);
const pair = [transform(0, 1), group(1, [2, 4]), shape(3, 0), shape(5, 0), transform(2, 3)];

describe('reading', () => {
  test("the file's z is up and its y runs north", () => {
    const read = readVox(file(model([2, 3, 4], [[1, 0, 3, 1]])));
    expect(read).toMatchObject({ width: 2, height: 4, depth: 3 });
    expect(filled(read)).toEqual(['1,3,2']);
  });

  test('colour index 1 is the first entry of the palette', () => {
    const palette = Buffer.alloc(1024);
    palette.set([1, 2, 3, 255, 4, 5, 6, 0]);
    const voxels = [1, 2].map((index) => [index - 1, 0, 0, index]);
    expect([...readVox(file(model([2, 1, 1], voxels), chunk('RGBA', palette))).colours]).toEqual([
      0xff030201, 0xff060504,
    ]);
  });

  test.each([
    [1, 0xffffffff],
    [2, 0xffccffff],
    [7, 0xffffccff],
    [37, 0xffffffcc],
    [215, 0xff330000],
    [216, 0xff0000ee],
    [226, 0xff00ee00],
    [245, 0xff110000],
    [255, 0xff111111],
  ])('without a palette, index %i has its published colour', (index, colour) => {
    expect(readVox(file(model([1, 1, 1], [[0, 0, 0, index]]))).colours[0]).toBe(colour);
  });

  test('unknown chunks are skipped, and without a scene the later models are frames of an animation', () => {
    const bytes = file(chunk('PACK', int(2)), dot, chunk('MATL', int(1), dict()), model([5, 5, 5], []));
    expect(readVox(bytes)).toMatchObject({ width: 1, height: 1, depth: 1 });
  });

  test('a scene is merged into one box, without what is hidden', () => {
    const far = { _t: '3 0 1' };
    expect(filled(readVox(file(dot, ...pair, transform(4, 5, far))))).toEqual(['0,0,0', '3,1,0']);
    expect(readVox(file(dot, ...pair, transform(4, 5, far, { _hidden: '1' }))).width).toBe(1);
    const hiddenLayer = chunk('LAYR', int(7), dict({ _hidden: '1' }), int(-1));
    expect(readVox(file(dot, ...pair, transform(4, 5, far, {}, 7), hiddenLayer)).width).toBe(1);
  });

  test("the format's example rotation takes x, y, z to y, -z, -x", () => {
    const turned = transform(0, 1, { _r: String(1 | (2 << 2) | (1 << 5) | (1 << 6)) });
    const read = readVox(file(model([2, 3, 4], [[0, 1, 1, 1]]), turned, shape(1, 0)));
    expect(read).toMatchObject({ width: 3, depth: 4, height: 2 });
    expect(filled(read)).toEqual(['1,1,1']);
  });

  test("a group's rotation carries its children's translations", () => {
    const halfTurn = transform(0, 1, { _r: String((1 << 2) | (1 << 4) | (1 << 5)) });
    const read = readVox(file(dot, ...pair.slice(1), halfTurn, transform(4, 5, { _t: '3 0 1' })));
    expect(filled(read)).toEqual(['3,0,0', '0,1,0']);
  });

  const doubling = Array.from({ length: 40 }, (_, id) => group(id, [id + 1, id + 1]));
  test.each([
    ['another format', Buffer.from('\x89PNG....'), 'not a MagicaVoxel model'],
    ['half a file', file(dot).subarray(0, 40), 'the file is cut short'],
    ['no model', file(), 'it holds no model'],
    ['a huge size', file(model([1e9, 1, 1], [])), 'from 1 to 256, not 1000000000'],
    ['a false count', file(chunk('SIZE', int(1, 1, 1)), chunk('XYZI', int(2 ** 30))), 'the XYZI chunk is cut short'],
    ['a stray voxel', file(model([2, 2, 2], [[0, 2, 0, 1]])), 'the voxel at 0, 2, 0 lies outside'],
    ['a loop', file(dot, transform(0, 0)), 'has a loop'],
    ['groups that double', file(dot, ...doubling, group(40, [])), 'over the limit of 1048576 nodes'],
    ['models far apart', file(dot, ...pair, transform(4, 5, { _t: '900 900 900' })), 'over the limit of 16777216'],
    ['a missing model', file(dot, transform(0, 1), shape(1, 3)), 'shows model 3'],
    ['a flattening rotation', file(dot, transform(0, 1, { _r: '0' }), shape(1, 0)), 'a rotation is not'],
  ])('%s is refused with its cause', (_, bytes, cause) => {
    expect(() => readVox(bytes, 'house.vox')).toThrow(new RegExp(`^house.vox: .*${cause}`));
  });

  test('damaged files end in a model or in an InputError', () => {
    const random = new Random('vox');
    const sound = file(model([3, 3, 3], [[1, 2, 0, 9]]), ...pair, transform(4, 5, { _t: '2 1 0', _r: '17' }));
    const outcomes = { read: 0, refused: 0 };
    for (let round = 0; round < 4000; round++) {
      const bytes = Uint8Array.from(round % 10 === 0 ? sound.subarray(0, random.below(sound.length)) : sound);
      for (let left = 1 + random.below(3); left > 0; left--) {
        bytes[random.below(bytes.length || 1)] = [0, 1, 127, 128, 255, random.below(256)][random.below(6)];
      }
      try {
        const { width, height, depth, colours } = readVox(bytes);
        if (colours.length === width * height * depth) outcomes.read++;
      } catch (error) {
        if (!(error instanceof InputError)) throw error;
        outcomes.refused++;
      }
    }
    expect(outcomes.read + outcomes.refused).toBe(4000);
    expect(Math.min(outcomes.read, outcomes.refused)).toBeGreaterThan(200);
  });
});

describe('writing', () => {
  test('a model has the published layout', () => {
    const bytes = writeVox({ width: 1, height: 3, depth: 2, colours: Uint32Array.of(0, 0, RED, 0, 0, 0) });
    const [size, voxels, palette] = chunksOf(bytes);
    expect(isVox(bytes)).toBe(true);
    expect(size).toEqual(['SIZE', int(1, 2, 3)]);
    expect(voxels).toEqual(['XYZI', Buffer.from([1, 0, 0, 0, 0, 1, 2, 1])]);
    expect([palette[0], palette[1].length, ...palette[1].subarray(0, 4)]).toEqual(['RGBA', 1024, 255, 0, 0, 255]);
  });

  test('any model reads back as it was written', () => {
    const side = fc.integer({ min: 1, max: 6 });
    const colour = fc.oneof(fc.constant(0), fc.integer({ min: 0xff000000, max: 0xffffffff }));
    const models = fc.record({ width: side, height: side, depth: side }).chain((size) => {
      const length = size.width * size.height * size.depth;
      return fc
        .array(colour, { minLength: length, maxLength: length })
        .map((all) => ({ ...size, colours: Uint32Array.from(all) }));
    });
    fc.assert(
      fc.property(models, (voxels) => void expect(readVox(writeVox(voxels))).toEqual(voxels)),
      { seed: 1 },
    );
  });

  test('past 255 colours, the rarest become their nearest', () => {
    const common = Array.from({ length: 255 }, (_, red) => 0xff000000 + red);
    const colours = Uint32Array.from([...common, ...common, 0xff000140, 0]);
    const read = readVox(writeVox({ width: 256, height: 2, depth: 1, colours }));
    expect([...read.colours]).toEqual([...common, ...common, 0xff000040, 0]);
  });

  test('a model that the format cannot hold is refused', () => {
    expect(() => writeVox({ width: 257, height: 1, depth: 1, colours: new Uint32Array(257) })).toThrow('at most 256');
  });

  test.each([
    [2, 20, 1],
    [2, 200, 2],
    [3, 101, 2],
  ])('a world of side %i and width %i reads back voxel for voxel, from %i models', (side, width, modelCount) => {
    const random = new Random(width);
    const blocks = [RED, BLUE].map((colour) => ({
      ...{ width: side, height: side, depth: side },
      colours: Uint32Array.from({ length: side ** 3 }, () => (random.below(2) ? colour : 0)),
    }));
    const tiles = Array.from({ length: width * 6 }, () => random.below(4) - 1)
      .with(0, 0)
      .with(-1, 1);
    const bytes = writeVoxWorld({ width, height: 2, depth: 3, tiles, side, blocks: [...blocks, undefined] });
    const read = readVox(bytes);
    expect(chunksOf(bytes).filter(([id]) => id === 'XYZI')).toHaveLength(modelCount);
    expect([read.width, read.height, read.depth]).toEqual([width * side, 2 * side, 3 * side]);
    const expected = read.colours.map((_, at) => {
      const position = [
        at % read.width,
        Math.floor(at / read.width) % read.height,
        Math.floor(at / read.width / read.height),
      ];
      const [[x, y, z], [i, j, k]] = [
        position.map((value) => Math.floor(value / side)),
        position.map((value) => value % side),
      ];
      return blocks[tiles[x + width * (y + 2 * z)]]?.colours[i + side * (j + side * k)] ?? 0;
    });
    expect(read.colours).toEqual(expected);
  });
});
