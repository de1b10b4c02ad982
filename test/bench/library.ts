/** The library as users get it: built, not compiled on the fly. */
export const library = await import(new URL('../../dist/solver/index.js', import.meta.url).href);
