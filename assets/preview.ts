import { writeFileSync } from 'node:fs';
import { resolve } from 'node:path';
import { program } from 'commander';
import { encodePng } from './pipeline/encode.ts';
import { importSource } from './pipeline/kinds.ts';
import { type ColourName, Pixels } from './toolkit/index.ts';

const WIDTH = 1400;
const GAP = 2;

program
  .description('Write an enlarged contact sheet of an art source, a sample or a sheet.ts, and list its rows.')
  .argument('<source>', 'such as assets/art/icons.ts')
  .argument('<output>', 'the PNG file to write')
  .option('--zoom <factor>', 'how much to enlarge', Number, 4)
  .option('--only <pattern>', 'only frames whose names match', '')
  .option('--on <colour>', 'the palette colour behind the frames', 'slate')
  .parse();

const [sourcePath, outputPath] = program.args;
const { zoom, only, on } = program.opts<{ zoom: number; only: string; on: ColourName }>();
const source = await importSource<{ default?: object; pictures?: object }>(resolve(sourcePath));
const all = { ...source.pictures, ...(source.default instanceof Pixels ? { sheet: source.default } : source.default) };
const frames = Object.entries(all).filter(
  (entry): entry is [string, Pixels] => entry[1] instanceof Pixels && new RegExp(only).test(entry[0]),
);
if (frames.length === 0) program.error(`${sourcePath} has no such frames`);

const width = Math.max(Math.floor(WIDTH / zoom), ...frames.map(([, picture]) => picture.width + 2 * GAP));
const rows: string[][] = [];
let [left, top, bottom] = [width, 0, GAP];
const placed = frames.map(([name, picture]) => {
  if (left + picture.width + GAP > width) {
    [left, top] = [GAP, bottom];
    rows.push([]);
  }
  const place = { picture, x: left, y: top };
  rows[rows.length - 1].push(name);
  left += picture.width + GAP;
  bottom = Math.max(bottom, top + picture.height + GAP);
  return place;
});

const sheet = new Pixels(width, bottom, on);
for (const { picture, x, y } of placed) sheet.draw(picture, x, y);
writeFileSync(outputPath, encodePng(sheet.scaled(zoom)));
for (const [index, names] of rows.entries()) console.log(`row ${index + 1}: ${names.join(' ')}`);
