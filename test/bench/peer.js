// The npm package that we measure ourselves against. Run as a script, it does the work of `collapse batch`.
import { readFileSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { fileURLToPath } from 'node:url';
import { PNG } from 'pngjs';
import peer from 'wavefunctioncollapse';

const MOST_ATTEMPTS = 200;

/** Learns a sample, and returns a function that makes one finished, wrapping picture from it. */
export function learnWithPeer(sample, { n, symmetry }, size, seed) {
  const model = new peer.OverlappingModel(
    sample.data,
    sample.width,
    sample.height,
    n,
    size,
    size,
    true,
    true,
    symmetry,
    0,
  );
  let state = seed + 1;
  const random = () => {
    state = (state * 48271) % 2147483647;
    return state / 2147483647;
  };
  return () => {
    for (let attempt = 0; attempt < MOST_ATTEMPTS; attempt++) if (model.generate(random)) return model.graphics();
    throw new Error(`the peer finished none of ${MOST_ATTEMPTS} attempts`);
  };
}

if (process.argv[1] === fileURLToPath(import.meta.url)) {
  const { cases, size, pictures, folder } = JSON.parse(process.argv[2]);
  for (const entry of cases) {
    const generate = learnWithPeer(PNG.sync.read(readFileSync(entry.path)), entry, size, 1);
    for (let index = 0; index < pictures; index++) {
      const png = Object.assign(new PNG({ width: size, height: size }), { data: Buffer.from(generate()) });
      writeFileSync(join(folder, `${entry.name}-${index}.png`), PNG.sync.write(png));
    }
  }
}
