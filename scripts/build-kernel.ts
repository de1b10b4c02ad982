// Compiles the AssemblyScript kernel into a module that holds its bytes, so that no bundler or host has a file to fetch.
import { mkdirSync, writeFileSync } from 'node:fs';
import asc from 'assemblyscript/asc';
import binaryen from 'assemblyscript/binaryen';
import { Transform } from 'assemblyscript/transform';

/** These need every register for themselves. */
const HOT_LOOPS = ['drain*', 'uniteOccupiedRows', 'listNeeds', 'strikeNeeds', 'countLosses', 'commit', 'scoreGathered'];
/** These would only swell their callers. */
const BULKY = [
  'propagate',
  'lookUpSupport',
  'clearQueue',
  'rewindQueue',
  'recount',
  'makeRoom',
  'save',
  'restore',
  'keep',
  'grow*',
  'reserve',
];

/**
 * Node 20 inlines no WebAssembly calls, and the compiler's own limits leave the hot loops full of them.
 * Inlining is also what makes a copy of a loop for each constant that it is called with.
 */
class InlineFunctions extends Transform {
  override afterCompile(module: binaryen.Module): void {
    for (const name of [...HOT_LOOPS, ...BULKY]) {
      binaryen.setPassArgument('no-inline', `*/${name}`);
      module.runPasses(['no-inline']);
    }
    binaryen.setAlwaysInlineMaxSize(2000);
    module.runPasses(['remove-unused-module-elements', 'simplify-locals', 'vacuum', 'inlining-optimizing']);
  }
}

/** About vectors as arguments, which only the host could not pass, and about pointers of 64 bits. */
const silenced = '--disableWarning 112 --disableWarning 201';
const flags = `--runtime stub -O3 --noAssert --enable simd --maximumMemory 32768 ${silenced}`;

let bytes: Uint8Array | undefined;
const { error } = await asc.main(['solver/kernel/assembly/index.ts', '--outFile', 'kernel.wasm', ...flags.split(' ')], {
  stderr: process.stderr,
  transforms: [new InlineFunctions()],
  writeFile(_name, contents) {
    if (typeof contents !== 'string') bytes = contents;
  },
});
if (!bytes) throw error;

mkdirSync('solver/kernel/built', { recursive: true });
const base64 = Buffer.from(bytes).toString('base64');
writeFileSync('solver/kernel/built/bytes.ts', `export const kernelBase64: string = '${base64}';\n`);
