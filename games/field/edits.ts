import { InputError } from 'collapse-arcade';

/** The paint of a mark that erases. */
export const ERASE = -1;

/** A pin or an erasure at a column and row of the output. */
export interface Mark {
  x: number;
  y: number;
  paint: number;
}

/** One stroke. A link holds the list of them, from which the same output can be grown again. */
export interface Edit {
  /** How many steps the run before it had made. What those decided is kept, as far as the marks allow. */
  after: number;
  marks: Mark[];
}

const MOST_MARKS = 100_000;

/** What could not be read back from a link must not be written to one. */
export function requireFewMarks(edits: readonly Edit[]): void {
  if (edits.reduce((count, { marks }) => count + marks.length, 0) <= MOST_MARKS) return;
  throw new InputError(
    'This output has as many edits as a link can hold. Save it, or grow another: the pins will stay.',
  );
}

const inReadingOrder = (a: Mark, b: Mark) => a.y - b.y || a.x - b.x;

/** The pins that are left once each edit has been laid over those before it. */
export function pinsOf(edits: readonly Edit[]): Mark[] {
  const latest = new Map(edits.flatMap(({ marks }) => marks.map((mark) => [`${mark.x} ${mark.y}`, mark])));
  return [...latest.values()].filter(({ paint }) => paint !== ERASE).sort(inReadingOrder);
}

/** The edits for a fresh start, which has the same pins and keeps nothing else. */
export function onlyPins(edits: readonly Edit[]): Edit[] {
  const marks = pinsOf(edits);
  return marks.length > 0 ? [{ after: 0, marks }] : [];
}

/** `120_3.4.2.1_3.5.1*17_…`: per edit its step, then runs along a row as x, y, length and, for pins, paint. */
export function formatEdits(edits: readonly Edit[]): string {
  const formatEdit = ({ after, marks }: Edit) => {
    const runs: (Mark & { length: number })[] = [];
    for (const mark of marks.toSorted(inReadingOrder)) {
      const run = runs.at(-1);
      if (run?.y === mark.y && run.x + run.length === mark.x && run.paint === mark.paint) run.length++;
      else runs.push({ ...mark, length: 1 });
    }
    const parts = runs.map(({ x, y, length, paint }) => [x, y, length, ...(paint === ERASE ? [] : [paint])].join('.'));
    return [after, ...parts].join('_');
  };
  return edits.map(formatEdit).join('*');
}

/** Gives `undefined` for text that `formatEdits` could not have written. */
export function parseEdits(text: string): Edit[] | undefined {
  const edits: Edit[] = [];
  let room = MOST_MARKS;
  for (const part of text ? text.split('*') : []) {
    const [after, ...runs] = part.split('_');
    if (!/^\d{1,9}$/.test(after) || runs.length === 0) return undefined;
    const marks: Mark[] = [];
    for (const run of runs) {
      const [x, y, length, paint = ERASE] = run.split('.').map(Number);
      room -= length;
      if (!/^\d{1,5}(\.\d{1,5}){2,3}$/.test(run) || length === 0 || room < 0) return undefined;
      for (let along = 0; along < length; along++) marks.push({ x: x + along, y, paint });
    }
    edits.push({ after: Number(after), marks });
  }
  return edits;
}
