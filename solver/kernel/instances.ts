import { InputError } from '../core/errors.ts';
import { limits } from '../core/limits.ts';
import type { Support } from '../core/problem.ts';
import type { Relation } from '../core/rules.ts';
import { kernelBase64 } from './built/bytes.ts';
import type { KernelExports, Pointer } from './exports.ts';

/** A WebAssembly instance, which serves one run at a time. */
export interface Instance {
  readonly kernel: KernelExports;
  /** The rules whose tables it holds, which a later run on the same rules need not build again. */
  loaded?: { relations: readonly Relation[]; support: Support; end: Pointer };
}

// Starting an instance and faulting in its memory costs more than solving a small problem.
const MOST_IDLE = 4;
const LARGEST_IDLE_BYTES = 96 * 2 ** 20;

const idle: Instance[] = [];
let compiled: WebAssembly.Module | undefined;

export function holdsRelations({ loaded }: Instance, relations: readonly Relation[]): boolean {
  return loaded?.relations.length === relations.length && relations.every((it, side) => it === loaded.relations[side]);
}

export function acquireInstance(relations: readonly Relation[]): Instance {
  const match = idle.findIndex((instance) => holdsRelations(instance, relations));
  return idle.splice(Math.max(match, 0), 1)[0] ?? { kernel: instantiate() };
}

export function releaseInstance(instance: Instance): void {
  if (instance.kernel.memory.buffer.byteLength > LARGEST_IDLE_BYTES) return;
  if (idle.push(instance) > MOST_IDLE) idle.shift();
}

function instantiate(): KernelExports {
  compiled ??= new WebAssembly.Module(decodeBase64(kernelBase64));
  const outOfMemory = () => {
    throw new InputError(
      `the run ran out of memory (the limit is ${limits.memoryBytes / 2 ** 20} MB); try a smaller size`,
    );
  };
  return new WebAssembly.Instance(compiled, { arena: { outOfMemory } }).exports as unknown as KernelExports;
}

function decodeBase64(base64: string): Uint8Array<ArrayBuffer> {
  const text = atob(base64);
  const bytes = new Uint8Array(text.length);
  for (let index = 0; index < text.length; index++) bytes[index] = text.charCodeAt(index);
  return bytes;
}
