import { FIXED_DELTA } from '../core/time.ts';

/** Timestamps jitter. Unsnapped, a 60 Hz screen would get frames with no tick and frames with two. */
const JITTER = 0.001;

/** Calls `frame` with each animation frame's length in seconds, until the signal aborts. */
export function startLoop(frame: (seconds: number) => void, signal: AbortSignal): void {
  let last: number | undefined;
  const onFrame = (now: number) => {
    if (signal.aborted) return;
    requestAnimationFrame(onFrame);
    const seconds = last === undefined ? FIXED_DELTA : (now - last) / 1000;
    last = now;
    frame(Math.abs(seconds - FIXED_DELTA) < JITTER ? FIXED_DELTA : seconds);
  };
  requestAnimationFrame(onFrame);
}
