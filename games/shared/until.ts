import { effect } from '@preact/signals';

/** Settles once a test of some signals holds. */
export function until(holds: () => unknown): Promise<void> {
  return new Promise((resolve) => {
    const stop = effect(() => {
      if (holds()) resolve(queueMicrotask(() => stop()));
    });
  });
}
