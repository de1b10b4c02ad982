import { execFileSync } from 'node:child_process';
import { copyFileSync, mkdirSync, mkdtempSync, readdirSync, rmSync, writeFileSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { fileURLToPath } from 'node:url';
import { overlapCases } from '../cases.ts';
import { median, ms, type Suite, timeMs } from '../suite.ts';

const PICTURES = 10;
const script = (path) => fileURLToPath(new URL(path, import.meta.url));

export default {
  title: 'Ten pictures of each sample as a whole cold process, against a script that uses npm wavefunctioncollapse',
  run({ samples, target }) {
    const { set, cases } = overlapCases(samples);
    const root = mkdtempSync(join(tmpdir(), 'collapse-bench-'));
    function timeProcess(name, argumentsFor) {
      const folder = join(root, name);
      mkdirSync(folder);
      const elapsed = timeMs(() => execFileSync(process.execPath, argumentsFor(folder), { stdio: 'pipe' }));
      if (readdirSync(folder).length !== cases.length * PICTURES) throw new Error(`pictures are missing from ${name}`);
      return elapsed;
    }
    try {
      mkdirSync(join(root, 'samples'));
      for (const { name, path } of cases) copyFileSync(path, join(root, 'samples', `${name}.png`));
      const entries = cases.map(
        ({ name, n, symmetry }) =>
          `<overlapping name="${name}" N="${n}" symmetry="${symmetry}" periodic="True" screenshots="${PICTURES}"/>`,
      );
      const list = join(root, 'samples.xml');
      writeFileSync(list, `<samples>${entries.join('\n')}</samples>`);
      const command = script('../../../dist/cli/collapse.js');
      const ours = median(
        ['1', '2', '3', '4', '5'].map((seed) =>
          timeProcess(seed, (folder) => [command, 'batch', list, '-o', folder, '--seed', seed]),
        ),
      );
      const theirs = timeProcess('peer', (folder) => [
        script('../peer.js'),
        JSON.stringify({ cases, size: 48, pictures: PICTURES, folder }),
      ]);
      const ratio = theirs / ours;
      target(set, `${ms(ours)} against ${ms(theirs)}, ${ratio.toFixed(1)}×`, 'at least 30×', ratio >= 30);
    } finally {
      rmSync(root, { recursive: true });
    }
  },
} satisfies Suite;
