import { checkSource, describeFinding, filesFrom, findSolutions, loadSource, prepare } from 'collapse-arcade';
import { expect, test } from 'vitest';
import { quest } from './fixtures.ts';

async function solutionsOf(text) {
  const { problem } = prepare(await loadSource(filesFrom({ 'graph.json': text })));
  const { found } = findSolutions(problem, { limit: 100, seed: 1 });
  return found.map((tiles) => Array.from(tiles, (tile) => problem.rules.names[tile]).join(' ')).sort();
}

const check = async (text) => (await checkSource(filesFrom({ 'quest.json': text }))).findings.map(describeFinding);

test('the graph in the manual has the one solution that its rules, pin and count leave', async () => {
  expect(await solutionsOf(quest)).toEqual(['fight key camp door']);
  expect(await solutionsOf(quest.replace('"then"]\n  ]', '"then"],\n  ]'))).toEqual(['fight key camp door']);
  expect(await check(quest)).toEqual([]);
});

test.each([
  [{ kind: 'count', tiles: 'a', min: 1, max: 1, cells: [0, 1] }, ['aba', 'abb', 'baa', 'bab']],
  [{ kind: 'longest-run', tiles: 'a', max: 1 }, ['aba', 'abb', 'bab', 'bba', 'bbb']],
  [{ kind: 'connected', paths: 'a', cells: [0, 2] }, ['aaa']],
  [{ kind: 'one-kind-per-region', kinds: ['a', 'b'], regions: [[0, 2]] }, ['aaa', 'aba', 'bab', 'bbb']],
  [{ kind: 'one-region-per-kind', kinds: ['a'], regions: [[0, 1], [2]] }, ['aab', 'abb', 'bab', 'bba', 'bbb']],
])('a chain of three keeps to %j', async (constraint, expected) => {
  const tiles = ['a', 'b'];
  const edges = [0, 1].map((cell) => [cell, cell + 1, 'next']);
  const graph = { version: 1, tiles, cells: 3, edges, rules: [[tiles, tiles, 'next']], constraints: [constraint] };
  expect((await solutionsOf(JSON.stringify(graph))).map((names) => names.replaceAll(' ', ''))).toEqual(expected);
});

test.each([
  ['["left", "end"', '["lfet", "end"', ':14: there is no cell named "lfet"; did you mean "left"?'],
  ['["left", "end"', '[4, "end"', ':14: there is no cell 4'],
  ['"end", "then"]', '"end", "than"]', ':14: there is no label of a rule named "than"; did you mean "then"?'],
  ['"end", "then"]', '"end"]', ':14: an item of "edges" must be [from, to, label], not a list of 2'],
  ['["key", "door"', '["key", "dor"', ':16: there is no tile or group named "dor"'],
  ['"tiles": "camp"', '"tiles": "cmap"', ':19: there is no tile or group named "cmap"'],
  ['["beside"]', '["beside", "besides"]', ':17: no edge has the label "besides"'],
  ['    "door"', '"door", "moat"', ':7: "moat" can never be placed'],
  ['"min": 1', '"min": 4', 'no solution'],
])('a check of %s as %s says so', async (right, wrong, message) => {
  expect((await check(quest.replace(right, wrong))).join('\n')).toContain(message);
});
