// Pictures for tests, and checks of them that share nothing with the solver.
import { range } from './problems.ts';

/** Each letter is a colour, and a dot is clear. */
export function pictureOf(...rows) {
  const bytes = [...rows.join('')].flatMap((letter) =>
    letter === '.' ? [0, 0, 0, 0] : [letter.charCodeAt(0), 0, 0, 255],
  );
  return { width: rows[0].length, height: rows.length, data: Uint8Array.from(bytes) };
}

export const lettersOf = ({ width, height, data }) =>
  range(height).map((y) =>
    range(width)
      .map((x) => 4 * (x + y * width))
      .map((at) => (data[at + 3] ? String.fromCharCode(data[at]) : '.'))
      .join(''),
  );

/** Every n×n window, as rows of colours. */
export function windowsOf({ width, height, data }, n, wraps) {
  const colourAt = (x, y) => {
    const at = 4 * ((x % width) + (y % height) * width);
    return data[at + 3] ? `${data[at]} ${data[at + 1]} ${data[at + 2]} ${data[at + 3]}` : 'clear';
  };
  const [columns, rows] = [width, height].map((length) => range(wraps ? length : length - n + 1));
  return rows.flatMap((top) =>
    columns.map((left) => range(n).map((y) => range(n).map((x) => colourAt(left + x, top + y)))),
  );
}

const mirrored = (rows) => rows.map((row) => row.toReversed());
const turnedLeft = (rows) => rows.map((_, y) => rows.map((row) => row[rows.length - 1 - y]));

/** The windows that a sample allows, each as often as it occurs. */
export function patternsOf(sample, { n = 3, symmetry = 8, wrapInput = true }) {
  return windowsOf(sample, n, wrapInput).flatMap((window) => {
    const forms = [];
    for (let turned = window; forms.length < 8; turned = turnedLeft(turned)) forms.push(turned, mirrored(turned));
    return forms.slice(0, symmetry).map(String);
  });
}

/** How many of the output's windows do not occur in the sample. */
export function foreignWindows(output, sample, options, wraps) {
  const allowed = new Set(patternsOf(sample, options));
  return windowsOf(output, options.n ?? 3, wraps).filter((window) => !allowed.has(String(window))).length;
}

/** Half the summed absolute differences between two sets of shares. */
export function shareError(amounts, otherAmounts) {
  const [total, otherTotal] = [amounts, otherAmounts].map((list) => list.reduce((sum, amount) => sum + amount, 0));
  return (
    amounts.reduce((sum, amount, index) => sum + Math.abs(amount / total - otherAmounts[index] / otherTotal), 0) / 2
  );
}

export function tally(tiles, tileCount) {
  const counts = range(tileCount).fill(0);
  for (const tile of tiles) counts[tile]++;
  return counts;
}
