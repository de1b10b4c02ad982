import type { Command } from 'commander';
import type { Rules } from '../../core/rules.ts';
import { warnOfDeadEnds } from '../../formats/check-rules.ts';
import { describeFinding, type Finding } from '../../formats/findings.ts';
import { modelFor } from '../../formats/generation/model.ts';
import type { GenerationSettings } from '../../formats/generation/settings.ts';
import { checkSource } from '../../formats/sources/load.ts';
import type { Source } from '../../formats/sources/source.ts';
import { withAdvice } from '../advice.ts';
import { openInput } from '../disk.ts';
import { addSettings, settingsFrom } from '../settings.ts';
import { EXIT, print, say } from '../terminal.ts';

/** The settings that change the rules. */
// biome-ignore format: a line for each kind of input
const SETTINGS = [
  'model', 'scaleDown', 'shrink', 'colours',
  'n', 'symmetry', 'wrapInput',
  'block', 'sliding', 'selfNeighbour', 'skipTransparent',
  'subset',
] as const;

export function addCheck(program: Command): void {
  const command = program
    .command('check')
    .description('report misspelt names, faces that nothing fits, and tiles that can never be placed')
    .argument('<input>', 'whatever generate takes')
    .option('--tiles', "also list each tile's index, name and weight")
    .option('--strict', 'exit with status 1 if there are warnings');
  addSettings(command, SETTINGS).action(check);
}

async function check(input: string, { tiles, strict }: { tiles?: boolean; strict?: boolean }, command: Command) {
  const { files, path } = openInput(input);
  const { source, findings: asRead } = await checkSource(files, path);
  const learnt = source && examineRules(source, await settingsFrom(command, source), input);
  const findings = [...asRead, ...(learnt?.findings ?? [])];
  if (learnt && tiles) {
    for (const [tile, name] of learnt.rules.names.entries())
      print(`@${tile} ${name} (weight ${learnt.rules.weights[tile]})`);
  }
  for (const finding of findings)
    print(describeFinding({ ...finding, message: `${finding.severity}: ${finding.message}` }));
  if (!learnt) {
    const errors = findings.filter((finding) => finding.severity === 'error');
    say(`error: ${input} cannot be used: ${counted(errors.length, 'error')}`);
    process.exitCode = EXIT.badInput;
    return;
  }
  print(`${input}: ${counted(learnt.rules.tileCount, 'tile')}, ${counted(findings.length, 'warning')}`);
  if (strict && findings.length > 0) process.exitCode = EXIT.unfinished;
}

const counted = (count: number, noun: string) => `${count || 'no'} ${noun}${count === 1 ? '' : 's'}`;

/** A picture's rules, and a subset's, depend on the settings, so reading the file did not examine them. */
function examineRules(
  source: Source,
  settings: GenerationSettings,
  file: string,
): { rules: Rules; findings: Finding[] } {
  if (source.kind === 'graph' || (source.kind === 'tiles' && !settings.subset))
    return { rules: source.rules, findings: [] };
  const { rules } = withAdvice(source, settings, () => modelFor(source, settings));
  const constraints = source.kind === 'tiles' ? source.constraints : [];
  const findings = warnOfDeadEnds(rules, (tile) => ({ file, tile: rules.names[tile] }), constraints);
  const scope = settings.subset ? `in the subset ${settings.subset}, ` : '';
  return { rules, findings: findings.map((finding) => ({ ...finding, message: scope + finding.message })) };
}
