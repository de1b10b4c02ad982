import { errorAt, type Finding, type Place } from './findings.ts';

/** More findings than this help nobody, and looking for each one's likely spelling takes time. */
export const MOST_FINDINGS = 100;
const LONGEST_COMPARED = 40;
const MOST_COMPARED = 1000;

/** A user's text in a message: in quotes, on one line, and not endless. */
export function quote(text: string): string {
  return JSON.stringify(text.length > 80 ? `${text.slice(0, 80)}…` : text).replaceAll('\\\\', '\\');
}

/** `; did you mean "x"?` where one of `known` is close to `name`, and otherwise nothing. */
export function suggest(name: string, known: Iterable<string>): string {
  if (name.length > LONGEST_COMPARED) return '';
  let nearest: string | undefined;
  let least = Math.min(2, Math.floor(name.length / 3)) + 1;
  let compared = 0;
  for (const other of known) {
    if (other === name || Math.abs(other.length - name.length) >= least) continue;
    if (++compared > MOST_COMPARED) break;
    const distance = editDistance(name.toLowerCase(), other.toLowerCase());
    if (distance < least) [nearest, least] = [other, distance];
  }
  return nearest === undefined ? '' : `; did you mean ${quote(nearest)}?`;
}

/** How many letters must be added, dropped, changed or swapped with the next to turn `a` into `b`. */
function editDistance(a: string, b: string): number {
  const rows = [Array.from({ length: b.length + 1 }, (_, column) => column)];
  for (let i = 1; i <= a.length; i++) {
    const row = [i];
    for (let j = 1; j <= b.length; j++) {
      const swapped = i > 1 && j > 1 && a[i - 1] === b[j - 2] && a[i - 2] === b[j - 1];
      const changed = rows[i - 1][j - 1] + Number(a[i - 1] !== b[j - 1]);
      row.push(Math.min(rows[i - 1][j] + 1, row[j - 1] + 1, changed, swapped ? rows[i - 2][j - 2] + 1 : changed));
    }
    rows.push(row);
  }
  return rows[a.length][b.length];
}

/** Collects a file's errors, so that its author learns of them all at once. */
export class Proofreader {
  readonly findings: Finding[] = [];

  /** The place is worked out only for an error, since finding a line means another pass over the text. */
  report(place: () => Place, message: string): void {
    if (this.findings.length < MOST_FINDINGS) this.findings.push(errorAt(place(), message));
  }

  /** Whether `name` is among `known`. It is reported if not. */
  knows(what: string, name: string, known: ReadonlySet<string> | ReadonlyMap<string, unknown>, place: () => Place) {
    if (known.has(name)) return true;
    if (this.findings.length < MOST_FINDINGS) {
      this.report(place, `there is no ${what} named ${quote(name)}${suggest(name, known.keys())}`);
    }
    return false;
  }

  /** The names as a set. Repeats are reported. */
  distinct(what: string, names: readonly string[], placeOf: (index: number) => Place): Set<string> {
    const seen = new Set<string>();
    names.forEach((name, index) => {
      if (seen.has(name)) this.report(() => placeOf(index), `two ${what} are named ${quote(name)}`);
      seen.add(name);
    });
    return seen;
  }
}
