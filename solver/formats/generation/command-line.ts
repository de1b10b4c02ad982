import type { Source } from '../sources/source.ts';
import { writeCell, writeTiles } from './references.ts';
import { appliesTo, flagOf, type GenerationSettings, methodOf, SETTING_KEYS, SETTING_OPTIONS } from './settings.ts';

export interface CommandLineFiles {
  /** Default: the source's name. */
  input?: string;
  /** Default: `output.png`, or `output.json` for a graph. */
  output?: string;
  /** Where the picture of `pins` is to be saved. Default `pins.png`. */
  pins?: string;
}

/** The `collapse generate` line that gives the same result as these settings, quoted for a POSIX shell. */
export function commandLineFor(source: Source, settings: GenerationSettings, files: CommandLineFiles = {}): string {
  const { input = source.name, output = source.kind === 'graph' ? 'output.json' : 'output.png' } = files;
  const options = SETTING_KEYS.filter((key) => appliesTo(key, methodOf(source, settings))).flatMap((key) => {
    const value = settings[key];
    if (value === undefined) return [];
    if (typeof value === 'boolean') return value === (key === 'wrapInput') ? [] : flagOf(key);
    // A set of cubes has a usual size of its own.
    const isUsual = (text: string) => text === SETTING_OPTIONS[key].usual && key !== 'size';
    return valuesOf(key, settings, files).flatMap((text) => (isUsual(text) ? [] : [flagOf(key), text]));
  });
  const path = input.startsWith('-') ? `./${input}` : input;
  return ['collapse', 'generate', path, ...options, '-o', output].map(quoteForShell).join(' ');
}

function valuesOf(key: keyof GenerationSettings, settings: GenerationSettings, files: CommandLineFiles): string[] {
  const { firstCell = 0, wildcard = 0, weights = [], cellPins = [] } = settings;
  switch (key) {
    case 'size':
    case 'block':
      return [settings[key]?.join('x') ?? ''];
    case 'firstCell':
      return [writeCell(firstCell)];
    case 'wildcard':
      return [writeTiles(wildcard)];
    case 'weights':
      return weights.map(([tile, weight]) => `${writeTiles(tile)}=${weight}`);
    case 'cellPins':
      return cellPins.map(([cell, tiles]) => `${writeCell(cell)}=${writeTiles(tiles)}`);
    case 'pins':
      return [files.pins ?? 'pins.png'];
    default:
      return [String(settings[key])];
  }
}

/** Users' names and seeds must stay text when the line is pasted. */
function quoteForShell(word: string): string {
  return /^[\w@.,/+-][\w@.,/+:=-]*$/.test(word) ? word : `'${word.replaceAll("'", "'\\''")}'`;
}
