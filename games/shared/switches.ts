// How the solver's switches are worded, wherever a scene offers them.
import type { OnStuck, Propagation } from 'collapse-arcade';

export const PROPAGATION_NAMES: Record<Propagation, string> = { full: 'Full', neighbours: 'Neighbours' };

export const PROPAGATION_HINTS: Record<Propagation, string> = {
  full: 'A decision is felt as far as it matters.',
  neighbours: 'A decision is felt only next door.',
};

export const ON_STUCK_NAMES: Record<OnStuck, string> = {
  repair: 'Repair',
  backtrack: 'Backtrack',
  restart: 'Restart',
  stop: 'Stop',
  wildcard: 'Wildcard',
};

export const ON_STUCK_HINTS: Record<OnStuck, string> = {
  repair: 'Clears the cells around, and tries again.',
  backtrack: 'Takes back decisions, latest first.',
  restart: 'Begins again from nothing.',
  stop: 'Stops, and shows where and why.',
  wildcard: 'Puts the wildcard tile there.',
};
