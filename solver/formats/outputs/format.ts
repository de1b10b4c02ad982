import type { Generation } from '../generation/prepare.ts';

export interface OutputFile {
  name: string;
  bytes: Uint8Array;
}

/** What is saved of a run. A `Result` will do. */
export interface Outcome {
  /** A tile per cell, or -1. */
  tiles: ArrayLike<number>;
  seed?: string;
  wildcards?: readonly number[];
}

/** A kind of output file. To add one, write a file like json.ts and list it in export.ts. */
export interface OutputFormat {
  /** Throws an `InputError` if it cannot hold this generation, so that no solving is wasted. */
  check?(generation: Generation): void;
  /** The file named `name` first, and then any that lie beside it. */
  write(generation: Generation, outcome: Outcome, name: string): Promise<OutputFile[]>;
}

export const textFile = (name: string, text: string): OutputFile => ({ name, bytes: new TextEncoder().encode(text) });
