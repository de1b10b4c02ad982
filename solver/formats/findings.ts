import { InputError } from '../core/errors.ts';

/** Something wrong with a user's material. An error makes it unusable; a warning does not. */
export interface Finding {
  severity: 'error' | 'warning';
  message: string;
  file?: string;
  line?: number;
  /** The name of the tile that it is about, as its author wrote it. */
  tile?: string;
  /** The face of that tile, when nothing fits it. */
  side?: string;
}

export type Place = Pick<Finding, 'file' | 'line'>;

/** The keys and indexes that lead to a value in a document. */
export type Path = readonly (string | number)[];

export type Locate = (path: Path) => Place;

/** One line: `file:line: message`. */
export function describeFinding({ file, line, message }: Omit<Finding, 'severity'>): string {
  if (file === undefined) return line === undefined ? message : `line ${line}: ${message}`;
  return `${file}${line === undefined ? '' : `:${line}`}: ${message}`;
}

/** A file that cannot be used. The message names the first cause, and `findings` has them all. */
export class FileError extends InputError {
  readonly findings: readonly Finding[];

  constructor(findings: readonly Finding[]) {
    super(describeFinding(findings[0]) + (findings.length > 1 ? ` (and ${findings.length - 1} more)` : ''));
    this.findings = findings;
  }
}

export const errorAt = (place: Place, message: string): Finding => ({ severity: 'error', ...place, message });

export function refuse(place: Place, message: string): never {
  throw new FileError([errorAt(place, message)]);
}

export function refuseErrors(findings: readonly Finding[]): void {
  const errors = findings.filter((finding) => finding.severity === 'error');
  if (errors.length > 0) throw new FileError(errors);
}

/** Runs `work`, and gives any bad input that it meets a place. */
export function within<Value>(place: Place, work: () => Value): Value {
  try {
    return work();
  } catch (error) {
    if (error instanceof InputError && !(error instanceof FileError)) refuse(place, error.message);
    throw error;
  }
}
