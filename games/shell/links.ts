import { effect } from '@preact/signals';
import type { Scope } from '../../engine/index.ts';
import { formatRoute, parseRoute, type Route } from './route.ts';

/** Browsers refuse to rewrite the address more than about ten times a second, which a slider would exceed. */
const REWRITE_GAP_MS = 120;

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
  let resting: number | undefined;
  const write = () => {
    resting = undefined;
    // An address that we did not write means that the visitor is already on the way elsewhere.
    if (latest === written || location.hash !== written) return;
    history.replaceState(null, '', latest);
    written = location.hash;
    if (arrived) resting = window.setTimeout(write, REWRITE_GAP_MS);
  };
  let arrived = false;
  const stop = effect(() => {
    latest = formatRoute(read());
    if (resting === undefined) write();
  });
  arrived = true;
  scope.onLeave(() => {
    stop();
    clearTimeout(resting);
  });
}
