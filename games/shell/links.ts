import { effect } from '@preact/signals';
import type { Scope } from '../../engine/index.ts';
import { formatRoute, parseRoute, type Route } from './route.ts';

/**
 * Browsers refuse more than a hundred rewrites of the address in ten seconds, which a slider would exceed. A burst
 * is written at once, so that a reload finds it; only when that allowance is spent does a rewrite wait its turn.
 */
const REWRITE_BURST = 30;
const REWRITE_GAP_MS = 150;

let latest = '';

/** The `href` of a scene. A manual clock stays manual. */
export function linkTo(name: string, settings: Record<string, string> = {}): string {
  return formatRoute({
    name,
    query: new URLSearchParams(settings),
    manualClock: parseRoute(location.hash).manualClock,
  });
}

/** Goes to a scene, as a new step for the Back button. */
export function goTo(name: string, settings?: Record<string, string>): void {
  location.hash = linkTo(name, settings);
}

/** The whole address that reproduces the scene as it is set now. */
export const currentLink = () => new URL(latest, location.href).href;

/** Rewrites the address whenever a signal that `read` uses changes. */
export function keepLinkCurrent(scope: Scope, read: () => Route): void {
  let written = location.hash;
  let allowance = REWRITE_BURST;
  let refilling: number | undefined;
  const write = () => {
    // An address that we did not write means that the visitor is already on the way elsewhere.
    if (allowance === 0 || latest === written || location.hash !== written) return;
    history.replaceState(null, '', latest);
    written = location.hash;
    allowance--;
    refilling ??= window.setTimeout(refill, REWRITE_GAP_MS);
  };
  const refill = () => {
    refilling = ++allowance < REWRITE_BURST ? window.setTimeout(refill, REWRITE_GAP_MS) : undefined;
    write();
  };
  const stop = effect(() => {
    latest = formatRoute(read());
    write();
  });
  scope.onLeave(() => {
    stop();
    clearTimeout(refilling);
  });
}
