import { readFileSync } from 'node:fs';
import { PNG } from 'pngjs';

/** The first example in `language` on a page of the manual, so that the examples are tested too. */
export function exampleFrom(page, language) {
  const text = readFileSync(new URL(`../../../docs/formats/${page}`, import.meta.url), 'utf8');
  return new RegExp(`\`\`\`${language}\\n(.*?)\`\`\``, 's').exec(text)[1];
}

/** A picture in which each character is a colour, and a space is clear. */
export function drawn(...rows) {
  const pixels = [...rows.join('')].flatMap((mark) => (mark === ' ' ? [0, 0, 0, 0] : [mark.charCodeAt(0), 9, 9, 255]));
  return { width: rows[0].length, height: rows.length, data: Uint8Array.from(pixels) };
}

/** The characters that `drawn` would need. */
export function rowsOf({ width, height, data }) {
  const markAt = (pixel) => (data[4 * pixel + 3] === 0 ? ' ' : String.fromCharCode(data[4 * pixel]));
  return Array.from({ length: height }, (_, y) =>
    Array.from({ length: width }, (_, x) => markAt(x + y * width)).join(''),
  );
}

export const encode = ({ width, height, data }) => PNG.sync.write({ width, height, data: Buffer.from(data) });
export const decode = (bytes) => PNG.sync.read(Buffer.from(bytes));
export const png = (...rows) => encode(drawn(...rows));

export const lanes = exampleFrom('tile-set.md', 'toml');
export const quest = exampleFrom('graph.md', 'json');
export const garden = {
  'Garden.xml': exampleFrom('mxgmn.md', 'xml'),
  'Garden/lawn.png': png('...', '...', '...'),
  'Garden/path.png': png('.#.', '.#.', '.#.'),
};
export const pond = png('......', '.~~~..', '.~o~..', '.~~~..', '......', '....*.');

/** The headers of a 300x200 picture in the formats that only a browser decodes. */
export const headers = {
  JPEG: Buffer.from('ffd8ffe000040000ffc400040000ffc0000b0800c8012c01011100', 'hex'),
  GIF: Buffer.from('GIF89a\x2c\x01\xc8\x00', 'latin1'),
  BMP: Buffer.from('424d0000000000000000360000002800' + '00002c01000038ffffff', 'hex'),
  WebP: Buffer.from('RIFF\0\0\0\0WEBPVP8X\x0a\0\0\0\0\0\0\0\x2b\x01\0\xc7\0\0', 'latin1'),
};
