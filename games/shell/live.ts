import { signal } from '@preact/signals';
import { useLayoutEffect, useRef, useState } from 'preact/hooks';

export const framesDrawn = signal(0);

/** Reads the game after every frame, and renders again when the answer differs. Return small, plain data. */
export function useLive<Value>(read: () => Value): Value {
  const [, renderAgain] = useState(0);
  const value = read();
  const shown = useRef({ read, json: '' });
  shown.current = { read, json: JSON.stringify(value) };
  useLayoutEffect(
    () =>
      framesDrawn.subscribe((frame) => {
        if (JSON.stringify(shown.current.read()) !== shown.current.json) renderAgain(frame);
      }),
    [],
  );
  return value;
}
