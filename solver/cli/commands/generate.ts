import { basename, dirname } from 'node:path';
import type { Command } from 'commander';
import { Run } from '../../core/run.ts';
import { prepare } from '../../formats/generation/prepare.ts';
import { formatFor, OUTPUT_FORMATS } from '../../formats/outputs/export.ts';
import { loadSource } from '../../formats/sources/load.ts';
import { withAdvice } from '../advice.ts';
import { openInput, requireReplaceable, requireWritableFolder, writeFiles } from '../disk.ts';
import { addSettings, settingsFrom } from '../settings.ts';
import { EXIT, finish, print, say, warn } from '../terminal.ts';

export function addGenerate(program: Command): void {
  const command = program
    .command('generate')
    .description('make a picture or a map')
    .argument('<input>', 'a picture, a tile set (.toml, .xml, a folder of tiles, or a zip) or a graph (.json)')
    .requiredOption('-o, --output <file>', `ends in one of ${[...OUTPUT_FORMATS.keys()].join(', ')}`);
  addSettings(command).option('--stats', 'print one JSON object of figures').action(generate);
}

async function generate(input: string, { output, stats }: { output: string; stats?: boolean }, command: Command) {
  const format = formatFor(output);
  const { files, path } = openInput(input);
  const source = await loadSource(files, path, { onWarning: warn });
  const settings = await settingsFrom(command, source);
  requireWritableFolder(dirname(output));
  requireReplaceable(output);

  const startedAt = performance.now();
  const { generation, run } = withAdvice(source, settings, () => {
    const prepared = prepare(source, settings);
    format.check?.(prepared);
    return { generation: prepared, run: new Run(prepared.problem, prepared.options) };
  });
  if (settings.seed === undefined) say(`seed: ${run.seed}`);
  finish(run);
  const result = run.result();
  const ms = performance.now() - startedAt;
  run.dispose();

  if (result.status === 'done') {
    writeFiles(dirname(output), await format.write(generation, result, basename(output)));
    if (result.wildcards.length > 0) say(`note: the wildcard filled ${result.wildcards.length} cells`);
  } else {
    say(result.message);
    process.exitCode = EXIT.unfinished;
  }
  if (!stats) return;
  const { topology, rules } = generation.problem;
  const { status, seed, wildcards } = result;
  const sizes = { cells: topology.cellCount, tiles: rules.tileCount, wildcards: wildcards.length };
  print(JSON.stringify({ status, seed, ...sizes, ...result.stats, ms, solverMs: result.stats.ms }));
}
