import { filesFrom, parseTileSet, Random, readVox, writeTileSet, writeVox } from 'collapse-arcade';
import { describe, expect, test } from 'vitest';
import {
  addBlock,
  blockNamed,
  changeBlock,
  copyFace,
  deleteBlock,
  duplicateBlock,
  renameBlock,
  restyleBlock,
  setFace,
} from '../../games/blocks/sets/block-edits.ts';
import { emptySet, openSet, saveSet } from '../../games/blocks/sets/block-set.ts';
import { History } from '../../games/blocks/sets/history.ts';
import {
  addRule,
  changeRule,
  deleteRule,
  renameRule,
  rulesOf,
  withRulesDeclared,
} from '../../games/blocks/sets/rule-edits.ts';
import { surveyOf } from '../../games/blocks/sets/survey.ts';
import { openBuiltIn } from './blocks-checks.ts';

const SIDES = ['north', 'east', 'south', 'west', 'up', 'down'];
const town = await openBuiltIn('town');
const stairs = { kind: 'shape', shape: 'stairs', colour: '#aa5500' };
const pebble = readVox(writeVox({ width: 2, height: 1, depth: 1, colours: Uint32Array.of(0xff112233, 0) }));
const fitting = (set, name, side) =>
  surveyOf(set)
    .fitting(blockNamed(set, name), side)
    .map((form) => form.name);

function twoBlocks() {
  let set = addRule(addBlock(addBlock(emptySet('Test'), 'step', stairs), 'air', { kind: 'air' }), 'any');
  for (const name of ['step', 'air']) set = copyFace(setFace(set, name, 'up', ['any']), name, 'up', SIDES);
  return set;
}

describe('faces and warnings', () => {
  test('a new block is warned of on all six faces, until they have rules', () => {
    const [warning, ...others] = surveyOf(addBlock(twoBlocks(), 'rock', stairs)).warnings;
    expect(warning).toMatchObject({ block: 'rock', message: expect.stringContaining('"rock" can never appear') });
    expect([warning.sides.toSorted(), others]).toEqual([SIDES.toSorted(), []]);
    expect(surveyOf(twoBlocks()).warnings).toEqual([]);
  });

  test('a block that needs a hopeless one is warned of too', () => {
    let set = addBlock(twoBlocks(), 'rock', stairs);
    set = setFace(setFace(set, 'step', 'east', ['x']), 'rock', 'west', ['x']);
    expect(surveyOf(set).warningAbout('step')).toMatchObject({
      sides: [],
      message: expect.stringContaining('fits only rock'),
    });
  });

  test('an exclusive rule keeps two faces apart', () => {
    let set = addRule(twoBlocks(), 'shy');
    for (const side of ['east', 'west']) set = setFace(set, 'step', side, ['any', 'shy']);
    expect(fitting(set, 'step', 'east')).toEqual(['step', 'air']);
    expect(fitting(changeRule(set, 'shy', { exclusive: true }), 'step', 'east')).toEqual(['air']);
  });
});

describe('duplicating', () => {
  const set = setFace(setFace(twoBlocks(), 'step', 'north', ['high']), 'step', 'up', ['tread@north']);

  test('rules turn with the copies', () => {
    const [, ...copies] = duplicateBlock(set, 'step', [1, 2, 3], true).tiles.slice(0, 4);
    expect(
      copies.map(({ name, turn, faces }) => [
        name,
        turn,
        SIDES.find((side) => faces[side].includes('high')),
        ...faces.up,
      ]),
    ).toEqual([
      ['step 90°', 1, 'east', 'tread@east'],
      ['step 180°', 2, 'south', 'tread@south'],
      ['step 270°', 3, 'west', 'tread@west'],
    ]);
  });

  test('without rules only the look is copied, under a name that is free', () => {
    const { tiles } = duplicateBlock(duplicateBlock(set, 'step', [0], false), 'step', [0], false);
    expect(tiles[1]).toEqual({ name: 'step copy 2', shape: 'stairs', colour: '#aa5500', faces: {} });
  });

  test('a turned copy is drawn turned', () => {
    const turned = duplicateBlock(set, 'step', [1], true);
    const [original, copy] = turned.tiles;
    expect(surveyOf(turned).pictureOf(copy)).toEqual(surveyOf(turned).pictureOf(original, 1));
    expect(surveyOf(turned).pictureOf(copy)).not.toEqual(surveyOf(turned).pictureOf(original));
  });
});

describe('names', () => {
  test('empty and taken names are refused', () => {
    expect(() => addBlock(town, '  ', stairs)).toThrow('Give the block a name');
    for (const name of ['sea', 'doors', 'wall 2']) expect(() => addBlock(town, name, stairs)).toThrow('is taken');
    expect(() => renameRule(town, 'sky', 'open')).toThrow('is taken');
    expect(() => addRule(town, 'a@north')).toThrow('compass');
  });

  test('renaming changes nothing of what fits', () => {
    const renamed = renameRule(renameRule(renameBlock(town, 'stairs', 'flight'), 'steps', 'rise'), 'back hall', 'rear');
    const pairsOf = (set) => set.tiles.map((tile) => SIDES.map((side) => surveyOf(set).fitting(tile, side).length));
    expect(pairsOf(renamed)).toEqual(pairsOf(town));
    expect(renamed.constraints.at(-1).sockets).toContain('rise');
    expect(writeTileSet(renamed)).not.toMatch(/"(stairs|steps|back hall)["@]/);
  });

  test('any run of edits leaves a set that can be opened again', () => {
    const random = new Random('edits');
    const pick = (items) => items[random.below(items.length)];
    let set = town;
    for (let round = 0; round < 150; round++) {
      const [block, rule] = [pick(set.tiles).name, pick(rulesOf(set)).name];
      set = pick([
        (from) => deleteBlock(from, block),
        (from) => renameBlock(from, block, `"<b>${round}\\`),
        (from) => duplicateBlock(from, block, [random.below(4)], random.chance(0.5)),
        (from) => changeBlock(from, block, { rotations: 1 + random.below(4) }),
        (from) =>
          restyleBlock(
            from,
            block,
            pick([stairs, { kind: 'air' }, { kind: 'model', file: '../Sea.vox', voxels: pebble }]),
          ),
        (from) => copyFace(from, block, pick(SIDES), SIDES),
        (from) => deleteRule(from, rule),
        (from) => renameRule(from, rule, `é ${round}`),
      ])(withRulesDeclared(set));
      if (round % 5 === 0) expect(parseTileSet(writeTileSet(set)).tiles).toHaveLength(set.tiles.length);
      expect(new Set(set.models.keys())).toEqual(new Set(set.tiles.flatMap((tile) => tile.model ?? [])));
    }
  });
});

describe('saving', () => {
  const reopen = ({ name, bytes }) => openSet(filesFrom({ [name]: bytes }));

  test('a set without models is one TOML file, and one with models a zip', async () => {
    expect([saveSet(twoBlocks()).name, saveSet(town).name]).toEqual(['test.toml', 'castle-town.zip']);
    expect(await reopen(saveSet(twoBlocks()))).toEqual(twoBlocks());
    const { models, ...reopened } = await reopen(saveSet(town));
    expect({ ...reopened, models: town.models }).toEqual(town);
    for (const [file, { colours }] of town.models) expect(models.get(file).colours.join()).toBe(colours.join());
  });

  test("a model's file name is made safe, and never replaces another's", () => {
    const set = addBlock(town, 'pebble', { kind: 'model', file: '../../SEA.vox', voxels: pebble });
    expect(blockNamed(set, 'pebble').model).toBe('sea-2.vox');
  });

  test.each([
    ['a flat set', 'version = 1\n[[tiles]]\nname = "a"', 'is not a 3D tile set'],
    [
      'a missing model',
      'version = 1\ngrid = "cube"\n[[tiles]]\nname = "a"\nmodel = "a.vox"',
      'a.toml:5: there is no file "a.vox"',
    ],
    [
      'a damaged model',
      'version = 1\ngrid = "cube"\n[[tiles]]\nname = "a"\nmodel = "bad.vox"',
      'bad.vox: the file is cut short',
    ],
    ['a misspelt shape', 'version = 1\ngrid = "cube"\n[[tiles]]\nname = "a"\nshape = "stars"', /a.toml:5: .*"stairs"/],
  ])('%s is refused with its cause', async (_, toml, cause) => {
    await expect(openSet(filesFrom({ 'a.toml': toml, 'bad.vox': 'VOX 1234' }))).rejects.toThrow(cause);
  });
});

test('an edit after an undo drops what could have been redone', () => {
  const history = new History('a');
  history.record('b');
  history.record('c');
  expect([history.move(1), history.move(-1), history.present.value]).toEqual([false, true, 'b']);
  history.record('d');
  expect(history.canRedo.value).toBe(false);
  expect([history.move(-1), history.move(-1), history.move(-1), history.present.value]).toEqual([
    true,
    true,
    false,
    'a',
  ]);
});
