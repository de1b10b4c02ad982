import { exportFiles, filesFromUrls, loadSource, type OutputFile, prepare } from 'collapse-arcade';
import { zipSync } from 'fflate';
import tileSet from '../../../assets/built/tilesets/strategy/index.ts';
import type { GeneratedMap } from './generate.ts';

export type MapFormat = 'png' | 'tmj';

type Export = Pick<GeneratedMap, 'tiles' | 'recipe'> & { format: MapFormat };

/** The map as generated. A Tiled map needs its sheet beside it, so the two come in a zip. */
export async function exportMap({ tiles, recipe: { width, height, seed }, format }: Export): Promise<OutputFile> {
  const source = await loadSource(filesFromUrls(tileSet.files), tileSet.main);
  const stem = `strategy-${seed.replace(/[^\w-]+/g, '-')}`;
  const files = await exportFiles(prepare(source, { size: [width, height] }), { tiles, seed }, `${stem}.${format}`);
  if (format === 'png') return files[0];
  return { name: `${stem}.zip`, bytes: zipSync(Object.fromEntries(files.map(({ name, bytes }) => [name, bytes]))) };
}
