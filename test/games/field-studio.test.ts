import { allowedNeighbours, linksOf, modelFor, prepare, Run, readPicture, solve, TRAVERSALS } from 'collapse-arcade';
import fc from 'fast-check';
import { describe, expect, test } from 'vitest';
import { samples } from '../../assets/gallery.ts';
import { drawLine, floodFill, resized } from '../../games/field/drawing.ts';
import { ERASE, formatEdits, onlyPins, parseEdits, requireFewMarks } from '../../games/field/edits.ts';
import { Gardener } from '../../games/field/groundwork.ts';
import { History } from '../../games/field/history.ts';
import { createJobs, prepareRecipe } from '../../games/field/jobs.ts';
import { Learner } from '../../games/field/learner.ts';
import { ownPicture, packPicture, unpackPicture } from '../../games/field/own-samples.ts';
import { paintsOf } from '../../games/field/paints.ts';
import { changed, defaultsOf } from '../../games/field/values.ts';
import { Layout } from '../../games/shared/layout.ts';
import { pictureOver, readPixels } from '../../games/shared/pixels.ts';
import { materialOf } from '../../games/shared/samples.ts';

const [meadow] = samples;
const sampleCalled = (name) => samples.find(({ id }) => id === name);
const context = { signal: new AbortController().signal, report() {}, async pause() {} };
const valuesFor = (sample, more = {}) => ({ ...defaultsOf(sample), seed: '7', ...more });
const recipeFor = (sample, more) => new Learner().recipeFor(sample, valuesFor(sample, more));
const generate = async (sample, more) => createJobs().generate(await recipeFor(sample, more), context);
const square = (side, paint, left = 6) =>
  Array.from({ length: side * side }, (_, at) => ({ x: left + (at % side), y: left + Math.floor(at / side), paint }));
const END = 1e6;

const meadowModel = modelFor({ kind: 'picture', picture: meadow.picture }, { model: 'blocks' });
const [BLUE, RED] = ['blue flower', 'red flower'].map((name) => paintsOf(meadowModel).names.indexOf(name));

describe('edits in a link', () => {
  const place = fc.nat(12);
  const marks = fc.uniqueArray(fc.record({ x: place, y: place, paint: fc.integer({ min: ERASE, max: 2 }) }), {
    minLength: 1,
    selector: ({ x, y }) => x + 13 * y,
  });

  test('read back as they were written', () => {
    const sorted = (edits) =>
      edits.map((edit) => ({ ...edit, marks: edit.marks.toSorted((a, b) => a.y - b.y || a.x - b.x) }));
    const property = fc.property(fc.array(fc.record({ after: fc.nat(9999), marks })), (edits) => {
      expect(parseEdits(formatEdits(edits))).toEqual(sorted(edits));
    });
    fc.assert(property, { seed: 1 });
  });

  test.each(['x', '5', '5_', '5_1.2', '5_1.2.0', '5_1.2.3.4.5', '5_-1.2.3', '0_0.0.99999_0.1.99999'])(
    '%s is refused',
    (text) => {
      expect(parseEdits(text)).toBeUndefined();
    },
  );

  test('are refused as they are made, once a link could not hold them', () => {
    const full = parseEdits('0_0.0.99999_0.1.1');
    requireFewMarks(full);
    expect(() => requireFewMarks([...full, ...parseEdits('0_0.0.1')])).toThrow(/as many edits as a link can hold/);
  });

  test('a fresh start keeps the pins that were not erased', () => {
    const edits = parseEdits('9_0.0.3.1*4_1.0.1*2_2.0.1.0');
    expect(formatEdits(onlyPins(edits))).toBe('0_0.0.1.1_2.0.1.0');
  });
});

test('a change drops what it makes meaningless, and no more', () => {
  const values = valuesFor(meadow, { edits: parseEdits('9_0.0.1.1'), weight: [[1, 5]], wildcard: '@2' });
  expect(changed(values, { seed: '8' })).toMatchObject({
    edits: parseEdits('0_0.0.1.1'),
    weight: [[1, 5]],
    wildcard: '@2',
  });
  expect(changed(values, { sliding: true })).toMatchObject({ edits: [], weight: [], wildcard: '' });
});

describe('editing', () => {
  test('a pin holds, breaks no rule, and leaves distant cells alone', async () => {
    const before = (await generate(meadow)).result.tiles;
    const cell = before.findIndex((tile, at) => tile === BLUE && at > 100 && at % 25 > 5);
    const [x, y] = [cell % 25, Math.floor(cell / 25)];
    const { tiles, status } = (await generate(meadow, { edits: [{ after: END, marks: [{ x, y, paint: RED }] }] }))
      .result;
    expect([status, tiles[cell]]).toEqual(['done', RED]);
    const { topology, rules } = meadowModel.plan(meadow.size);
    tiles.forEach((tile, at) => {
      for (const link of linksOf(topology, at))
        expect(allowedNeighbours(rules, tile, link.side)).toContain(tiles[link.cell]);
      if (Math.abs((at % 25) - x) + Math.abs(Math.floor(at / 25) - y) > 2) expect(tile).toBe(before[at]);
    });
  });

  test('erasing regrows the area alone, and differently each time', async () => {
    const erase = { after: END, marks: square(8, ERASE) };
    const outputs = await Promise.all([[], [erase], [erase, erase]].map((edits) => generate(meadow, { edits })));
    const [before, once, twice] = outputs.map(({ result }) => result.tiles);
    const outside = (tiles) => tiles.filter((_, at) => !erase.marks.some(({ x, y }) => x + 25 * y === at));
    expect(new Set([before, once, twice].map(String)).size).toBe(3);
    expect(outside(twice)).toEqual(outside(before));
  });

  test('pins that cannot hold together are refused by name', async () => {
    const marks = [RED, BLUE].map((paint, x) => ({ x, y: 0, paint }));
    await expect(generate(meadow, { edits: [{ after: END, marks }] })).rejects.toThrow(
      /cannot be pinned.*blue flower at \(1, 0\)/,
    );
  });

  test.each([false, true])('picking an option in mid-run decides that cell so (wrap: %s)', async (wrap) => {
    const recipe = await recipeFor(sampleCalled('dungeon'), { size: { width: 20, height: 20 }, wrap });
    const prepared = prepareRecipe(recipe, modelFor(recipe.material, recipe.settings));
    const gardener = new Gardener(prepared);
    const run = new Run(...gardener.setUp(gardener.untouched));
    run.advance({ steps: 3 });
    const cell = run.wave.tiles().lastIndexOf(-1);
    const tile = run.wave.optionsAt(cell)[1];
    const marks = paintsOf(prepared.model).marksFor(tile, new Layout(prepared.model, prepared.plan), cell);
    const result = solve(...gardener.setUp(gardener.edit(gardener.untouched, { after: 3, marks }, 1)));
    expect([result.status, result.tiles[cell]]).toEqual(['done', tile]);
  });

  test.each(['meadow', 'dungeon', 'farm'])('the saved pins give the command line the same %s', async (id) => {
    const edits = [
      { after: END, marks: square(4, ERASE) },
      { after: END, marks: square(1, 0, 2) },
    ];
    const recipe = await recipeFor(sampleCalled(id), { size: { width: 18, height: 18 }, edits });
    const jobs = createJobs();
    const { result, groundwork } = await jobs.generate(recipe, context);
    const pins = await readPicture(await jobs.savePins({ recipe, groundwork }));
    const { problem, options } = prepare(recipe.material, { ...recipe.settings, pins, seed: groundwork.seed });
    expect(result.status).toBe('done');
    expect(solve(problem, options).tiles).toEqual(result.tiles);
  });
});

test.each(TRAVERSALS)(
  'matching shares brings a 64×64 meadow within 0.03 of its sample, in %s order',
  async (traversal) => {
    const { weights } = meadowModel.rules;
    const total = weights.reduce((sum, weight) => sum + weight);
    for (const seed of ['1', '2', '3']) {
      const { tiles } = (
        await generate(meadow, { size: { width: 64, height: 64 }, 'match-shares': true, traversal, seed })
      ).result;
      const errors = Array.from(weights, (weight, tile) =>
        Math.abs(tiles.filter((at) => at === tile).length / tiles.length - weight / total),
      );
      expect(errors.reduce((sum, error) => sum + error) / 2).toBeLessThan(0.03);
    }
  },
);

test('an output too large for a texture is shown with smaller tiles', async () => {
  const { pixelWidth, shown } = await generate(sampleCalled('farm'), { size: { width: 600, height: 3 } });
  expect([pixelWidth, shown.picture.width]).toEqual([4800, 3600]);
});

test('a sample that would keep the page busy is refused before it is learned', async () => {
  const large = ownPicture('large.png', pictureOver(new Uint32Array(512 * 512), 512));
  await expect(recipeFor(large, { model: 'blocks', sliding: true, block: { width: 32, height: 32 } })).rejects.toThrow(
    /512×512.*too large/,
  );
});

test('a sample whose reading failed is read again', async () => {
  const outcomes = [() => Promise.reject(new Error('the worker crashed')), materialOf];
  const learner = new Learner((sample) => outcomes.shift()(sample));
  await expect(learner.recipeFor(meadow, valuesFor(meadow))).rejects.toThrow('crashed');
  expect((await learner.recipeFor(meadow, valuesFor(meadow))).material.name).toBe('meadow.png');
});

test('a picture survives a link, and a mangled one is named as such', async () => {
  const text = await packPicture(meadow.picture);
  expect(readPixels((await unpackPicture(text)).picture)).toEqual(readPixels(meadow.picture));
  for (const mangled of [text.slice(0, 60), text.slice(9), '%%', 'A'])
    await expect(unpackPicture(mangled)).rejects.toThrow(/damaged/);
});

test('one gesture is one step to undo, and a change ends redo', () => {
  const history = new History();
  history.remember('a');
  for (const state of ['b', 'c']) history.remember(state, 'stroke');
  expect([history.undo('d'), history.undo('b'), history.undo('a'), history.redo('a')]).toEqual([
    'b',
    'a',
    undefined,
    'b',
  ]);
  history.remember('b');
  expect(history.canRedo).toBe(false);
});

test('the pixel editor draws lines, fills up to them, and extends with the background', () => {
  const [o, X, F] = [0xff000001, 0xff000002, 0xff000003];
  const blank = pictureOver(new Uint32Array(9).fill(o), 3);
  const lined = drawLine(blank, { x: 0, y: 2 }, { x: 2, y: 0 }, X);
  expect([...readPixels(floodFill(lined, { x: 2, y: 2 }, F))]).toEqual([o, o, X, o, X, F, X, F, F]);
  expect([...readPixels(resized(lined, 4, 1))]).toEqual([o, o, X, o]);
  expect(drawLine(lined, { x: 1, y: 1 }, { x: 1, y: 1 }, X)).toBe(lined);
});
