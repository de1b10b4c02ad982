export interface PictureInfo {
  format: 'PNG' | 'JPEG' | 'GIF' | 'WebP' | 'BMP';
  /** 0 where the header is cut short. */
  width: number;
  height: number;
}

/** Whether `bytes` hold the characters of `text` at `offset`. */
export function hasMark(bytes: Uint8Array, text: string, offset = 0): boolean {
  return [...text].every((character, index) => bytes[offset + index] === character.charCodeAt(0));
}

/** A picture's format and size, judged by its content and without decoding it. Undefined for anything else. */
export function pictureInfo(bytes: Uint8Array): PictureInfo | undefined {
  const big = (at: number, size: number) => bytes.subarray(at, at + size).reduce((sum, byte) => sum * 256 + byte, 0);
  const little = (at: number, size: number) =>
    bytes.subarray(at, at + size).reduceRight((sum, byte) => sum * 256 + byte, 0);
  const info = (format: PictureInfo['format'], width: number, height: number) => ({ format, width, height });

  if (hasMark(bytes, '\x89PNG')) return info('PNG', big(16, 4), big(20, 4));
  if (hasMark(bytes, 'GIF87a') || hasMark(bytes, 'GIF89a')) return info('GIF', little(6, 2), little(8, 2));
  if (hasMark(bytes, 'BM') && hasMark(bytes, '\0\0\0', 15)) {
    if (bytes[14] === 12) return info('BMP', little(18, 2), little(20, 2));
    return info('BMP', little(18, 4), Math.abs(little(22, 4) | 0));
  }
  if (hasMark(bytes, 'RIFF') && hasMark(bytes, 'WEBP', 8)) {
    if (hasMark(bytes, 'VP8X', 12)) return info('WebP', little(24, 3) + 1, little(27, 3) + 1);
    if (hasMark(bytes, 'VP8 ', 12)) return info('WebP', little(26, 2) & 0x3fff, little(28, 2) & 0x3fff);
    return info('WebP', (little(21, 4) & 0x3fff) + 1, ((little(21, 4) >>> 14) & 0x3fff) + 1);
  }
  if (!hasMark(bytes, '\xff\xd8\xff')) return undefined;
  for (let at = 2; bytes[at] === 0xff; at += bytes[at + 1] === 0xff ? 1 : 2 + big(at + 2, 2)) {
    const startsFrame = bytes[at + 1] >> 4 === 0xc && ![0xc4, 0xc8, 0xcc].includes(bytes[at + 1]);
    if (startsFrame) return info('JPEG', big(at + 7, 2), big(at + 5, 2));
  }
  return info('JPEG', 0, 0);
}
