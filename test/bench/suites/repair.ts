import { readdirSync, readFileSync, statSync } from 'node:fs';
import { join } from 'node:path';
import { rulesOf } from '../../solver/formats/checker.ts';
import { foreignWindows, shareError, tally } from '../../solver/support/pictures.ts';
import { gridEdges, range } from '../../solver/support/problems.ts';
import { library } from '../library.ts';
import { median, ms, type Suite } from '../suite.ts';

const SEEDS = 20;
const SMALL = 32;
const SMALL_RUNS = 200;
const MOST_DRIFT = 0.03;

const picture = (name, size, symmetry) => ({ name, path: `samples/${name}.png`, size, wrap: true, symmetry });
const tileSet = (name, subset, wrap) => ({ name, path: `tilesets/${name}.xml`, size: 200, wrap, subset });

/** Symmetry, and for tile sets wrapping, are as in samples.xml. */
const CASES = [
  picture('Cat', 256, 2),
  picture('Flowers', 256, 2),
  picture('Office2', 256, 8),
  picture('3Bricks', 96, 1),
  tileSet('Summer', undefined, false),
  tileSet('Castle', undefined, false),
  tileSet('Circuit', 'Turnless', true),
  tileSet('Knots', 'CE', true),
  tileSet('Knots', 'TE', false),
];

function judgeFor(root, { path, size, wrap, symmetry }, source, plan) {
  if (source.kind === 'picture')
    return (tiles) => foreignWindows(plan.render(tiles), source.picture, { symmetry }, wrap) === 0;
  const { allowsEast, allowsSouth } = rulesOf(readFileSync(join(root, path), 'utf8'));
  const { names } = plan.rules;
  const fits = [allowsEast, allowsSouth].map((allows) => names.map((a) => names.map((b) => allows(a, b))));
  const edges = gridEdges(size, size, wrap);
  return (tiles) => edges.every(([from, to, label]) => fits[label][tiles[from]][tiles[to]]);
}

/** The tiles of one flat colour or, failing those, the ones that come nearest. */
function blankestTiles(model) {
  const flatness = range(model.rules.tileCount).map((tile) => {
    const pixels = new Uint32Array(new Uint8Array(model.pictureOf(tile).data).buffer);
    return Math.max(...[...new Set(pixels)].map((colour) => pixels.filter((other) => other === colour).length));
  });
  return range(flatness.length).filter((tile) => flatness[tile] === Math.max(...flatness));
}

function smallRunCounts(model) {
  const plan = model.plan({ width: SMALL, height: SMALL });
  const runs = range(SMALL_RUNS).map((seed) => library.solve(plan, { seed }));
  return countsOf(
    runs.filter(({ status, stats }) => status === 'done' && stats.repairs + stats.restarts === 0),
    model,
  );
}

const countsOf = (results, { rules }) =>
  tally(
    results.flatMap(({ tiles }) => [...tiles]),
    rules.tileCount,
  );
const sum = (values) => values.reduce((total, value) => total + value, 0);

export default {
  title: 'Large outputs with the default repair, and their tile shares against small runs that needed none',
  async run({ samples, report, target }) {
    if (!samples) return report('skipped', "it needs mxgmn's samples folder, with tilesets/ beside it");
    const root = join(samples, '..');
    const paths = readdirSync(root, { recursive: true }).filter((path) => statSync(join(root, path)).isFile());
    const files = library.filesFrom(Object.fromEntries(paths.map((path) => [path, readFileSync(join(root, path))])));
    for (const entry of CASES) {
      const { name, subset, size, wrap } = entry;
      const source = await library.loadSource(files, entry.path);
      const model = library.modelFor(source, entry);
      const plan = model.plan({ width: size, height: size, wrap });
      const isValid = judgeFor(root, entry, source, plan);
      const results = range(SEEDS).map((seed) => library.solve(plan, { seed }));
      const valid = results.filter(({ status, tiles }) => status === 'done' && isValid(tiles));
      const times = results.map(({ stats }) => stats.ms);
      const cost = `median ${ms(median(times))}, most ${ms(Math.max(...times))}, ${median(results.map(({ stats }) => stats.repairs))} repairs`;
      target(
        `${name} ${subset ?? ''} ${size}×${size}${wrap ? ', wrapping' : ''}`,
        `${valid.length} of ${SEEDS} valid; ${cost}`,
        'all',
        valid.length === SEEDS,
      );

      const [large, small] = [countsOf(valid, model), smallRunCounts(model)];
      const [blank, smallBlank] = [large, small].map(
        (counts) => sum(blankestTiles(model).map((tile) => counts[tile])) / sum(counts),
      );
      const figures = `${blank.toFixed(3)} against ${smallBlank.toFixed(3)}; all shares differ by ${shareError(large, small).toFixed(3)}`;
      target('  share of the blankest tiles', figures, `a rise under ${MOST_DRIFT}`, blank - smallBlank < MOST_DRIFT);
    }
  },
} satisfies Suite;
