export { InputError } from './core/errors.ts';
export { Random, randomSeed, type Seed } from './core/random.ts';
export type { Picture } from './models/picture.ts';
