import { blankPicture, type Picture } from '../../models/picture.ts';
import { stemOf } from '../files/folder.ts';
import { writePng } from '../pictures/read.ts';
import { type OutputFormat, textFile } from './format.ts';
import { requirePlan } from './png.ts';
import { gridOf, layersOf, tileMapOf } from './tile-map.ts';

/** A map in Tiled's JSON format, with its tile set embedded and the set's sheet beside it. */
export const tiled: OutputFormat = {
  check: requirePlan,
  async write(generation, outcome, name) {
    const map = tileMapOf(generation, outcome.tiles);
    const grid = gridOf(generation);
    const pictures = map.names.flatMap((_, tile) => map.pictureOf?.(tile) ?? []);
    const { width: tilewidth, height: tileheight } = pictures[0];
    const columns = Math.ceil(Math.sqrt(pictures.length));
    const sheet = sheetOf(pictures, columns);
    const image = `${stemOf(name)}.tiles.png`;
    const size = { width: map.width, height: grid === 'cube' ? map.depth : map.height };
    const layers = layersOf(map, grid === 'cube').map((rows, index) => ({
      ...{ id: index + 1, type: 'tilelayer', name: grid === 'cube' ? `Level ${index}` : 'Tiles' },
      ...{ x: 0, y: 0, ...size, opacity: 1, visible: true },
      // Tiled counts tiles from 1, and 0 is an empty cell.
      data: rows.flat().map((tile) => tile + 1),
    }));
    const tileset = {
      ...{
        firstgid: 1,
        name: stemOf(generation.source.name),
        image,
        imagewidth: sheet.width,
        imageheight: sheet.height,
      },
      ...{ tilewidth, tileheight, margin: 0, spacing: 0, columns, tilecount: (columns * sheet.height) / tileheight },
      tiles: map.names.map((value, id) => ({ id, properties: [{ name: 'name', type: 'string', value }] })),
    };
    const hexagons = {
      staggeraxis: 'y',
      staggerindex: 'odd',
      hexsidelength: tileheight - 2 * Math.floor(tileheight / 4),
    };
    const content = {
      ...{ type: 'map', version: '1.10', renderorder: 'right-down', infinite: false, compressionlevel: -1 },
      ...(grid === 'hex' ? { orientation: 'hexagonal', ...hexagons } : { orientation: 'orthogonal' }),
      ...{
        ...size,
        tilewidth,
        tileheight,
        nextlayerid: layers.length + 1,
        nextobjectid: 1,
        tilesets: [tileset],
        layers,
      },
    };
    return [textFile(name, `${JSON.stringify(content)}\n`), { name: image, bytes: await writePng(sheet) }];
  },
};

function sheetOf(pictures: readonly Picture[], columns: number): Picture {
  const { width, height } = pictures[0];
  const sheet = blankPicture(columns * width, Math.ceil(pictures.length / columns) * height);
  pictures.forEach(({ data }, index) => {
    const corner = (index % columns) * width + Math.floor(index / columns) * height * sheet.width;
    for (let y = 0; y < height; y++) {
      sheet.data.set(data.subarray(4 * width * y, 4 * width * (y + 1)), 4 * (corner + y * sheet.width));
    }
  });
  return sheet;
}
