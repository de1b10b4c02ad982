import { InvalidArgumentError } from 'commander';
import type { Run } from '../core/run.ts';
import { describeFinding, type Finding } from '../formats/findings.ts';
import { numberFrom } from '../formats/text/numbers.ts';

export const EXIT = { done: 0, unfinished: 1, badInput: 2 } as const;

/** Runs shorter than this report no progress. */
const QUIET_MS = 1000;
const CLEAR_LINE = '\r\x1b[K';

/** Keeps users' names from breaking the line or commanding the terminal. */
const asPlainLine = (text: string) => text.replace(/\p{Cc}/gu, '\ufffd');

/** A message, on standard error. */
export function say(line: string): void {
  process.stderr.write(`${asPlainLine(line)}\n`);
}

/** A line of a command's result, on standard output. */
export function print(line: string): void {
  process.stdout.write(`${asPlainLine(line)}\n`);
}

export function warn(finding: Finding): void {
  say(`warning: ${describeFinding(finding)}`);
}

/** Advances a run to its end, with progress if it takes long: in place on a terminal, and line by line elsewhere. */
export function finish(run: Run, label = 'solving'): void {
  const { isTTY } = process.stderr;
  let hasReported = false;
  for (let ms = QUIET_MS; run.advance({ ms }) === 'running'; ms = isTTY ? 200 : 2000) {
    const { contradictions, ms: spent } = run.stats;
    const line = `${label}: ${Math.floor(100 * run.progress)}% after ${Math.round(spent / 1000)} s, ${contradictions} contradictions`;
    if (isTTY) process.stderr.write(CLEAR_LINE + asPlainLine(line));
    else say(line);
    hasReported = true;
  }
  if (isTTY && hasReported) process.stderr.write(CLEAR_LINE);
}

// Parsers of options' values.

export function wholeNumber(text: string): number {
  if (!/^\d+$/.test(text)) throw new InvalidArgumentError('It must be a whole number.');
  return Number(text);
}

export function anyNumber(text: string): number {
  const value = numberFrom(text);
  if (!Number.isFinite(value)) throw new InvalidArgumentError('It must be a number, such as 0.5.');
  return value;
}
