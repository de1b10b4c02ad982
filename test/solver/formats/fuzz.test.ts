import { checkSource, exportFiles, filesFrom, InputError, prepare, Random, solve } from 'collapse-arcade';
import { zipSync } from 'fflate';
import { expect, test } from 'vitest';
import { parseSamples } from '../../../solver/formats/mxgmn/samples.ts';
import { garden, headers, lanes, pond, quest } from './fixtures.ts';

/** Set FUZZ_ROUNDS for a longer search. */
const ROUNDS = Number(process.env.FUZZ_ROUNDS ?? 300);

const WORDS = [
  ...'[ ] { } [[ ]] , . = : " \' """ # // /* < > /> <!-- <![CDATA[ & \\ [] {} "" true null nan inf'.split(' '),
  ...'0 -1 1.5 7 1e999 99999999999 "1,5" 1979-05-27 "__proto__" constructor "up" "a@north" ".." "\\u0000" \n é'.split(
    ' ',
  ),
];

/** Swaps, drops or repeats whole words and lines, so that much of what it makes gets past the parser. */
function mangleText(text, random) {
  const parts = text.match(random.chance(0.3) ? /.*\n?/g : /"[^"\n]*"|[\w.-]+|[^\w"]/g);
  const words = parts.flatMap((part, at) => (part.length > 1 || /\d/.test(part) ? at : []));
  for (let changes = 1 + random.below(2); changes > 0; changes--) {
    const at = random.chance(0.8) ? random.pick(words) : random.below(parts.length);
    const word = random.pick(WORDS);
    parts[at] = random.pick([
      '',
      word,
      `"${word}"`,
      parts[random.pick(words)],
      parts[random.pick(words)],
      parts[at].repeat(2),
    ]);
  }
  return Buffer.from(parts.join(''));
}

function mangleBytes(bytes, random) {
  const copy = Buffer.from(bytes.subarray(0, random.chance(0.2) ? random.below(bytes.length) : undefined));
  for (let changes = 1 + random.below(3); changes > 0; changes--)
    copy[random.below(copy.length)] = random.pick([0, 255, random.below(256)]);
  return copy;
}

async function generate(name, bytes) {
  const { source } = await checkSource(filesFrom({ ...garden, [name]: bytes }), name);
  if (!source) throw new InputError('reported');
  const generation = prepare(source, { size: [3, 3], seed: '1' });
  const result = solve(generation.problem, { ...generation.options, maxContradictions: 20 });
  await exportFiles(generation, result, 'a.txt');
}

const blocks = `version = 1
grid = "cube"
sheet = { file = "Garden/path.png", width = 1, height = 1, margin = 0 }
sockets = [{ name = "stud", meets = "hole" }, { name = "door", exclusive = true, colour = "#fff" }]
subsets = [{ name = "few", tiles = ["wall 0"] }]
constraints = [{ kind = "pin", tiles = "wall", cell = [0, 0, 0] }, { kind = "longest-run", tiles = "wall", max = 9, along = "up" },
  { kind = "count", tiles = "wall", min = 1 }, { kind = "ground", tiles = "wall" }]
[[tiles]]
name = "wall"
art = [0, 1]
rotations = 2
turn = 1
corners = ["a", "a", "a", "a"]
up = ["stud@north", "door"]
down = "hole@north"
`;

const zip = zipSync(Object.fromEntries(Object.entries(garden).map(([path, content]) => [path, Buffer.from(content)])), {
  mtime: '2020-01-01',
});
const samples = `<samples><overlapping name="a" N="2" size="9" ground="-4" limit="3"/>
<simpletiled name="b" heuristic="MRV" periodic="True" screenshots="1"/></samples>`;

test.each([
  ['lanes.toml', lanes, generate],
  ['blocks.toml', blocks, generate],
  ['Garden.xml', garden['Garden.xml'], generate],
  ['quest.json', quest, generate],
  ['samples.xml', samples, async (name, bytes) => parseSamples(bytes, name)],
  ['pond.png', pond, generate],
  ['garden.zip', zip, generate],
  ...Object.entries(headers).map(([format, bytes]) => [format, bytes, generate]),
])('a mangled %s ends in a result or in one line of our own', async (name, original, read) => {
  const random = new Random(name);
  for (let round = 0; round < ROUNDS; round++) {
    const isByWords = typeof original === 'string' && random.chance(0.9);
    const bytes = isByWords ? mangleText(original, random) : mangleBytes(Buffer.from(original), random);
    const error = await read(name, bytes).then(
      () => undefined,
      (thrown) => thrown,
    );
    const isOurs = !error || (error instanceof InputError && !error.message.includes('\n'));
    expect(isOurs, `${error?.stack}\nin round ${round}:\n${bytes}`).toBe(true);
  }
});

test.each([
  ['a.json', `{"version":1,"tiles":${'['.repeat(50_000)}`],
  ['a.json', `{"version":1,"tiles":${'['.repeat(50_000)}${']'.repeat(50_000)}}`],
  ['a.toml', `version = 1\ntiles = ${'['.repeat(50_000)}${']'.repeat(50_000)}`],
  ['a.toml', `version = 1\n${'a.'.repeat(50_000)}a = 1`],
  ['a.xml', '<a>'.repeat(50_000) + '</a>'.repeat(50_000)],
])('%s nested without end is refused', async (name, text) => {
  expect((await checkSource(filesFrom({ [name]: text }))).findings[0].severity).toBe('error');
});
