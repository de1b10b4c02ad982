import { foreignWindows } from '../solver/support/pictures.ts';
import { readSample } from './cases.ts';
import { library } from './library.ts';
import { learnWithPeer } from './peer.js';
import { timeMs } from './suite.ts';

function generate(sample, { n, symmetry }, size, seed) {
  const plan = library.overlapModel(sample, { n, symmetry }).plan({ width: size, height: size, wrap: true });
  const result = library.solve(plan, { seed });
  if (result.status !== 'done') throw new Error(result.message);
  return plan.render(result.tiles);
}

/** Mean time per finished picture, from the sample's pixels to the output's. The two take turns, so share any noise. */
export function race(entry, { size, rounds, oursPerRound, warmUp }) {
  const sample = readSample(entry.path);
  for (let seed = 1; seed <= warmUp; seed++) generate(sample, entry, size, -seed);
  learnWithPeer(sample, entry, 48, 0)();
  let [ours, theirs] = [0, 0];
  for (let round = 0; round < rounds; round++) {
    theirs += timeMs(() => learnWithPeer(sample, entry, size, round)());
    const pictures = [];
    ours += timeMs(() => {
      while (pictures.length < oursPerRound)
        pictures.push(generate(sample, entry, size, `${round} ${pictures.length}`));
    });
    if (foreignWindows(pictures[0], sample, entry, true) > 0) throw new Error(`an invalid picture of ${entry.name}`);
  }
  return { ours: ours / rounds / oursPerRound, theirs: theirs / rounds };
}
