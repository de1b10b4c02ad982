import { Run } from '../../core/run.ts';
import { constraintsFrom } from '../constraints.ts';
import type { Finding, Locate, Path } from '../findings.ts';
import { quote, suggest } from '../names.ts';
import type { GraphSource } from '../sources/source.ts';
import type { GraphFile } from './schema.ts';

/** Rules that no edge uses, and tiles that are ruled out of every cell before a single one is decided. */
export function warnAboutGraph(source: GraphSource, content: GraphFile, locate: Locate): Finding[] {
  const { rules, topology } = source;
  const warning = (path: Path, message: string): Finding => ({ severity: 'warning', ...locate(path), message });
  const unused = rules.labels
    .filter((label) => !topology.labels.includes(label))
    .map((label) => {
      const rule = content.rules.findIndex((triple) => triple[2] === label);
      const message = `no edge has the label ${quote(label)}${suggest(label, topology.labels)}`;
      return warning(rule < 0 ? ['different'] : ['rules', rule], message);
    });

  const run = new Run({ topology, rules, constraints: constraintsFrom(source.constraints, source) }, { seed: 0 });
  try {
    if (run.status === 'unsolvable') return [...unused, warning([], run.result().message)];
    const unplaced = new Set(rules.names.keys());
    for (let cell = 0; cell < topology.cellCount && unplaced.size > 0; cell++) {
      for (const tile of run.wave.optionsAt(cell)) unplaced.delete(tile);
    }
    const reason = 'the rules, pins and constraints leave it no cell';
    const never = [...unplaced].map((tile) => ({
      ...warning(['tiles', tile], `${quote(rules.names[tile])} can never be placed: ${reason}`),
      tile: rules.names[tile],
    }));
    return [...unused, ...never];
  } finally {
    run.dispose();
  }
}
