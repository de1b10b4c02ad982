import type { Point } from '../../engine/index.ts';

const DIRECTIONS: Record<string, Point> = {
  left: { x: -1, y: 0 },
  right: { x: 1, y: 0 },
  up: { x: 0, y: -1 },
  down: { x: 0, y: 1 },
};

/** How far `to` is from `from` in a direction, with straying sideways counted double. Infinite if it is not that way. */
function remoteness(from: DOMRect, to: DOMRect, { x, y }: Point): number {
  const across = to.left - from.left;
  const down = to.top - from.top;
  const ahead = across * x + down * y;
  return ahead > 1 ? ahead + 2 * Math.abs(across * y + down * x) : Infinity;
}

/**
 * Lets a gamepad or the arrow keys work the open dialog, or else an element marked `data-menu`: a direction moves the
 * focus, and `a` clicks. Tells whether there was anything to work.
 */
export function steerFocus(button: string): boolean {
  const menu = document.querySelector('dialog[open]') ?? document.querySelector('[data-menu]');
  if (!menu || !(button === 'a' || Object.hasOwn(DIRECTIONS, button))) return false;
  const items = [...menu.querySelectorAll<HTMLElement>('a, button:enabled, summary')];
  const focused = items.find((item) => item === document.activeElement);
  if (!focused) items[0]?.focus();
  else if (button === 'a') focused.click();
  else {
    const from = focused.getBoundingClientRect();
    const distances = items.map((item) => remoteness(from, item.getBoundingClientRect(), DIRECTIONS[button]));
    const least = Math.min(...distances);
    if (least < Infinity) items[distances.indexOf(least)].focus();
  }
  return true;
}
