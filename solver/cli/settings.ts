import { type Command, InvalidArgumentError, Option } from 'commander';
import { InputError } from '../core/errors.ts';
import {
  appliesTo,
  flagOf,
  type GenerationSettings,
  methodOf,
  SETTING_KEYS,
  SETTING_OPTIONS,
} from '../formats/generation/settings.ts';
import { readPicture } from '../formats/pictures/read.ts';
import type { Source } from '../formats/sources/source.ts';
import { readFile } from './disk.ts';
import { anyNumber, wholeNumber } from './terminal.ts';

type Key = keyof GenerationSettings;

function size(text: string): number[] {
  const lengths = text.split(/[x×]/i);
  if (lengths.length > 3 || !lengths.every((length) => /^\d+$/.test(length))) {
    throw new InvalidArgumentError('It must be like 32x24, or 16x8x16 for cubes.');
  }
  return (lengths.length === 1 ? [text, text] : lengths).map(Number);
}

function splitAt(text: string, at: number, example: string): [string, string] {
  if (at < 1) throw new InvalidArgumentError(`It must be like ${example}.`);
  return [text.slice(0, at), text.slice(at + 1)];
}

const PARSERS = {
  whole: wholeNumber,
  number: anyNumber,
  size,
  text: (text: string) => text,
  weight(text: string, earlier: unknown[] = []) {
    const [tile, weight] = splitAt(text, text.lastIndexOf('='), 'grass=2.5');
    return [...earlier, [tile, anyNumber(weight)]];
  },
  pin: (text: string, earlier: unknown[] = []) => [...earlier, splitAt(text, text.indexOf('='), '3,4=road')],
};

function optionFor(key: Key): Option {
  const { usage, help, value, usual } = SETTING_OPTIONS[key];
  const option = new Option(usage, usual === undefined ? help : `${help} (default: ${usual})`);
  if (typeof value === 'object') return option.choices(value);
  return value ? option.argParser<unknown>(PARSERS[value] as (text: string) => unknown) : option;
}

export function addSettings(command: Command, keys: readonly Key[] = SETTING_KEYS): Command {
  for (const key of keys) command.addOption(optionFor(key));
  return command;
}

const NAMES_BY_METHOD = {
  overlap: 'the overlap model',
  blocks: 'the blocks model',
  tiles: 'a tile set',
  graph: 'a graph',
};

/** The settings that were given. One that would do nothing to this source is refused, rather than passed over. */
export async function settingsFrom(command: Command, source?: Source): Promise<GenerationSettings> {
  const given = SETTING_KEYS.flatMap((key) => {
    const attribute = optionFor(key).attributeName();
    return command.getOptionValueSource(attribute) === 'cli' ? [[key, command.getOptionValue(attribute)] as const] : [];
  });
  const { pins, ...settings } = Object.fromEntries(given);
  const method = source && methodOf(source, settings);
  for (const [key] of given) {
    if (!method || appliesTo(key, method)) continue;
    const hint = method === 'overlap' && appliesTo(key, 'blocks') ? '; add --model blocks' : '';
    throw new InputError(`${flagOf(key)} does not apply to ${NAMES_BY_METHOD[method]}${hint}`);
  }
  return pins === undefined ? settings : { ...settings, pins: await readPicture(readFile(pins), pins) };
}
