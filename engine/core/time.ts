/** Seconds per fixed update. */
export const FIXED_DELTA = 1 / 60;

export class Time {
  /** Multiplies the passing of time: 0.5 is slow motion, and 0 stops fixed updates. */
  scale = 1;
  /** Scaled seconds that the running system covers: `FIXED_DELTA` in a fixed update, else the frame's length. */
  delta = 0;
  /** The frame's real length, which goes on while the game is paused. */
  unscaledDelta = 0;
  /** Fixed updates so far. Rules should count these, as they are the same at any frame rate. */
  ticks = 0;
  /** Seconds by which fixed updates have run past the frame being drawn. Draw `x - velocity * ahead`. */
  ahead = 0;

  /** Scaled seconds since the scene began, as of the frame being drawn. */
  get elapsed(): number {
    return this.ticks * FIXED_DELTA - this.ahead;
  }
}
