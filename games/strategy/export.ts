import { exportFiles, filesFromUrls, loadSource, prepare } from 'collapse-arcade';
import { zipSync } from 'fflate';
import tileSet from '../../assets/built/tilesets/strategy/index.ts';
import { download } from '../shell/index.ts';
import type { GeneratedMap } from './map/generate.ts';

/** Saves the map as generated. A Tiled map needs its sheet beside it, so the two come in a zip. */
export async function exportMap({ width, height, tiles, recipe }: GeneratedMap, format: 'png' | 'tmj'): Promise<void> {
  const source = await loadSource(filesFromUrls(tileSet.files), tileSet.main);
  const stem = `strategy-${recipe.seed.replace(/[^\w-]+/g, '-')}`;
  const files = await exportFiles(
    prepare(source, { size: [width, height] }),
    { tiles, seed: recipe.seed },
    `${stem}.${format}`,
  );
  if (format === 'png') download(files[0].name, files[0].bytes, 'image/png');
  else
    download(
      `${stem}.zip`,
      zipSync(Object.fromEntries(files.map(({ name, bytes }) => [name, bytes]))),
      'application/zip',
    );
}
