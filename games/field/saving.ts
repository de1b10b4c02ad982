import { commandLineFor, type GenerationSettings } from 'collapse-arcade';
import type { Stage } from '../../engine/browser.ts';
import { fileNameOf, type Sample } from '../shared/samples.ts';
import { copyLink, copyText, currentLink, download, notify } from '../shell/index.ts';
import type { Board } from './board.ts';
import { type Output, resultOf } from './output.ts';
import { isOwn, packPicture } from './own-samples.ts';
import { VALUE_SETTINGS } from './settings.ts';
import type { Studio } from './studio.ts';
import { USUAL } from './values.ts';

/** More pins than this go in a picture. */
const MOST_PINS_SPELLED_OUT = 12;
const PINS_FILE = 'pins.png';

const nameOf = (output: Output) => `${fileNameOf(output.sample)}-${fileNameOf({ title: output.groundwork.seed })}`;

/** A set of several files is saved as a zip. */
function inputNameOf(sample: Sample): string {
  const names = sample.model === 'tiles' ? Object.keys(sample.files) : ['.png'];
  return fileNameOf(sample) + (names.length > 1 ? '.zip' : (/\.\w+$/.exec(names[0])?.[0] ?? ''));
}

export const needsPinsFile = ({ groundwork: { pins, kept }, model }: Output) =>
  kept !== undefined || pins.length > (model.kind === 'overlap' ? 0 : MOST_PINS_SPELLED_OUT);

/** The `collapse generate` line that makes this output from the files that `saveSample` and `savePins` give. */
export function commandLineOf(output: Output): string {
  const { recipe, groundwork } = output;
  const pins: GenerationSettings = needsPinsFile(output)
    ? // The line only names the file, so any picture stands in for it.
      { pins: output.model.pictureOf(0) }
    : { cellPins: groundwork.pins.map(({ x, y, paint }) => [{ x, y }, paint]) };
  const files = { input: inputNameOf(output.sample), output: `${nameOf(output)}.png`, pins: PINS_FILE };
  return commandLineFor(recipe.material, { ...recipe.settings, ...pins, seed: groundwork.seed }, files);
}

/** Takes the studio's work out. */
export class Saving {
  constructor(
    private readonly studio: Studio,
    private readonly board: Board,
    private readonly stage: Stage,
  ) {}

  /** Saves the same file as the command line would. */
  async saveAs(output: Output, extension: 'png' | 'json' | 'tmj'): Promise<void> {
    const { tiles, seed, wildcards } = resultOf(output);
    const name = `${nameOf(output)}.${extension}`;
    const file = await this.studio.worker.run('save', {
      recipe: output.recipe,
      outcome: { tiles, seed, wildcards },
      name,
    });
    download(file.name, file.bytes);
  }

  /** Saves a meadow with its flowers. */
  async saveAsShown(output: Output): Promise<void> {
    const target = this.board.surface;
    if (!target) return;
    const { pixels, width, height } = this.stage.display.renderer.extract.pixels({ target, resolution: 1 });
    const picture = { width, height, data: new Uint8Array(pixels.buffer) };
    download(`${nameOf(output)}-flowers.png`, await this.studio.worker.run('savePicture', picture));
  }

  async saveSample({ sample }: Output): Promise<void> {
    const name = inputNameOf(sample);
    if (sample.model !== 'tiles') return download(name, await this.studio.worker.run('savePicture', sample.picture));
    const files = Object.entries(sample.files).map(([name, bytes]) => ({ name, bytes }));
    download(name, (await this.studio.worker.run('pack', { name, files })).bytes);
  }

  async savePins({ recipe, groundwork }: Output): Promise<void> {
    download(PINS_FILE, await this.studio.worker.run('savePins', { recipe, groundwork }));
  }

  /** A sample of the visitor's own goes in the link if it can, as nobody else has it. */
  async copyLink(): Promise<void> {
    const sample = this.studio.choices.sample.value;
    if (!isOwn(sample)) return copyLink();
    const picture = sample.model === 'tiles' ? undefined : await packPicture(sample.picture);
    if (!picture) {
      await copyLink();
      return notify('This sample is too large for a link, so the link works only in this browser.', 'problem');
    }
    const [address, search] = currentLink().split(/\?(?!.*#)/);
    const query = new URLSearchParams(search);
    // The receiver's copy starts from the usual settings, so all others are spelled out.
    for (const name of Object.keys(USUAL) as (keyof typeof USUAL)[]) {
      const format = VALUE_SETTINGS[name].format as (value: unknown) => string;
      const text = format(this.studio.choices.values.value[name]);
      if (text === format(USUAL[name])) query.delete(name);
      else query.set(name, text);
    }
    query.delete('sample');
    query.set('picture', picture);
    return copyText(`${address}?${query}`, 'Link');
  }
}
