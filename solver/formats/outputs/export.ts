import { InputError } from '../../core/errors.ts';
import type { Generation } from '../generation/prepare.ts';
import { quote } from '../names.ts';
import { isometricOr, vox } from '../vox/output.ts';
import type { Outcome, OutputFile, OutputFormat } from './format.ts';
import { json } from './json.ts';
import { png } from './png.ts';
import { text } from './text.ts';
import { tiled } from './tiled.ts';

export const OUTPUT_FORMATS: ReadonlyMap<string, OutputFormat> = new Map([
  ['.png', isometricOr(png)],
  ['.json', json],
  ['.txt', text],
  ['.tmj', tiled],
  ['.vox', vox],
]);

export function formatFor(name: string): OutputFormat {
  const format = OUTPUT_FORMATS.get(name.slice(name.lastIndexOf('.')).toLowerCase());
  if (format) return format;
  throw new InputError(
    `the output's name must end in one of ${[...OUTPUT_FORMATS.keys()].join(', ')}, unlike ${quote(name)}`,
  );
}

/** The file `name`, in the format of its extension, and after it any that must lie beside it. */
export async function exportFiles(generation: Generation, outcome: Outcome, name: string): Promise<OutputFile[]> {
  const format = formatFor(name);
  format.check?.(generation);
  return format.write(generation, outcome, name);
}
