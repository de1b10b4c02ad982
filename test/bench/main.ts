import { spawnSync } from 'node:child_process';
import { existsSync, readdirSync } from 'node:fs';
import { cpus } from 'node:os';
import { resolve } from 'node:path';
import { Command } from 'commander';
import type { BenchContext, Suite } from './suite.ts';

const names = readdirSync(new URL('suites', import.meta.url)).map((file) => file.replace(/\.ts$/, ''));

const program = new Command('npm run bench --')
  .argument('[samples]', "a folder of mxgmn's sample pictures; without it, our own samples are used")
  .option('--only <suites>', `comma-separated, of: ${names.join(', ')}`, 'peer')
  .option('--all', 'run every suite, which takes a long time')
  .option('--strict', 'exit with status 1 if a target is missed')
  .parse();
const { only, all, strict } = program.opts();
const samples = program.args[0] && resolve(process.env.INIT_CWD ?? '.', program.args[0]);
const chosen: string[] = all ? names : only.split(',');
if (samples && !existsSync(samples)) program.error(`there is no folder ${samples}`, { exitCode: 2 });
for (const name of chosen) if (!names.includes(name)) program.error(`there is no suite "${name}"`, { exitCode: 2 });

const context: BenchContext = {
  samples,
  report: (label, value) => console.log(`  ${label.padEnd(52)} ${value}`),
  target(label, value, goal, isMet) {
    context.report(label, `${value}  (${isMet ? 'meets' : 'MISSES'} ${goal})`);
    if (!isMet && strict) process.exitCode = 1;
  },
};

if (chosen.length === 1) {
  const suite: Suite = (await import(`./suites/${chosen[0]}.ts`)).default;
  console.log(`\n${suite.title} [${chosen[0]}; Node ${process.version}, ${cpus().length} × ${cpus()[0]?.model}]`);
  await suite.run(context);
} else {
  // A process each, so that one suite's heap and compiled code cannot colour the next one's figures.
  for (const name of chosen) {
    const args = [...process.execArgv, process.argv[1], ...(samples ? [samples] : []), '--only', name];
    if (strict) args.push('--strict');
    if (spawnSync(process.execPath, args, { stdio: 'inherit' }).status !== 0) process.exitCode = 1;
  }
}
