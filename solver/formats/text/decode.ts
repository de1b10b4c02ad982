import { refuse } from '../findings.ts';
import { fileLimits } from '../limits.ts';

/** Windows-1252 from 0x80 to 0x9f. Some releases of Node decode these as Latin-1, so they are not left to it. */
const WINDOWS_1252 = '€\x81‚ƒ„…†‡ˆ‰Š‹Œ\x8dŽ\x8f\x90‘’“”•–—˜™š›œ\x9džŸ';

/**
 * A text file's content, whether in UTF-8, UTF-16 or Windows-1252: without its byte-order mark, with `\n` for every
 * line ending, and with accents composed, so that names which look the same are the same.
 */
export function decodeText(content: Uint8Array | string, file?: string): string {
  if (content.length > fileLimits.textBytes) {
    refuse({ file }, `it is over the limit of ${fileLimits.textBytes / 2 ** 20} MB for a text file`);
  }
  const text = typeof content === 'string' ? content : decodeBytes(content, file);
  if (text.includes('\0')) refuse({ file }, 'it is not text in UTF-8, UTF-16 or Windows-1252');
  return text
    .replace(/^\ufeff+/, '')
    .replace(/\r\r?\n?/g, (ending) => (ending === '\r\r' ? '\n\n' : '\n'))
    .normalize('NFC');
}

/** Whether a file starts like text rather than like some binary format. */
export function isText(bytes: Uint8Array): boolean {
  return !new TextDecoder(wideEncodingOf(bytes)).decode(bytes.subarray(0, 512)).includes('\0');
}

function decodeBytes(bytes: Uint8Array, file?: string): string {
  try {
    return new TextDecoder(wideEncodingOf(bytes), { fatal: true }).decode(bytes);
  } catch {
    const declared = declaredDecoder(bytes);
    if (!declared) refuseOtherEncodings(bytes, file);
    const text = (declared ?? new TextDecoder('latin1')).decode(bytes);
    return text.replace(/[\x80-\x9f]/g, (character) => WINDOWS_1252[character.charCodeAt(0) - 0x80]);
  }
}

/** Any bytes can be read as Windows-1252, so look for signs that they would only turn into nonsense. */
function refuseOtherEncodings(bytes: Uint8Array, file?: string): void {
  const unicode = new TextDecoder(wideEncodingOf(bytes), { ignoreBOM: true }).decode(bytes);
  const isDamagedUnicode = wideEncodingOf(bytes) || /[\x80-\ufffc]/.test(unicode);
  const text = isDamagedUnicode ? unicode : new TextDecoder('latin1').decode(bytes);
  const at = text.search(isDamagedUnicode ? /\ufffd/ : /[\xa1-\xbf]{2}|[\xa1-\xff]{4}/);
  if (at >= 0)
    refuse({ file, line: lineFinder(text)(at) }, 'the encoding of this line is unclear; save the file as UTF-8');
}

/** By the byte-order mark or, without one, by the zero byte of the first character, which our formats keep in ASCII. */
function wideEncodingOf([first, second]: Uint8Array): string | undefined {
  if ((first === 0xff && second === 0xfe) || (first > 0 && second === 0)) return 'utf-16le';
  if ((first === 0xfe && second === 0xff) || (first === 0 && second > 0)) return 'utf-16be';
  return undefined;
}

/** An XML declaration may name another code page. */
function declaredDecoder(bytes: Uint8Array): TextDecoder | undefined {
  const declared = /^<\?xml[^>]*encoding=["']([\w-]+)/.exec(String.fromCharCode(...bytes.subarray(0, 100)))?.[1];
  try {
    return declared && !/^utf/i.test(declared) ? new TextDecoder(declared) : undefined;
  } catch {
    return undefined;
  }
}

/** Turns an offset in `text` into a line number, from 1. */
export function lineFinder(text: string): (offset: number) => number {
  const starts = [0];
  for (let at = text.indexOf('\n'); at >= 0; at = text.indexOf('\n', at + 1)) starts.push(at + 1);
  return (offset) => {
    let [low, high] = [0, starts.length];
    while (high - low > 1) {
      const middle = (low + high) >> 1;
      if (starts[middle] <= offset) low = middle;
      else high = middle;
    }
    return low + 1;
  };
}
