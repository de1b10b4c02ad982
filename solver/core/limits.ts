/** The solver refuses larger problems before it takes their memory. */
export const limits = {
  cells: 2 ** 24,
  tiles: 50_000,
  outputPixels: 2 ** 28,
  /** What one run may hold: options per cell, look-up tables and the undo trail. */
  memoryBytes: 2 ** 31,
} as const;
