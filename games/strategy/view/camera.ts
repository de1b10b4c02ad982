import { palette } from '../../../assets/palette.ts';
import { prefersReducedMotion } from '../../../engine/browser.ts';
import { Camera, clamp, frameCamera, type Point, type System, snapZoom, type World } from '../../../engine/index.ts';
import { NO_SIDE } from '../map/factions.ts';
import { awaitingOrders, playerOf } from '../play/campaign.ts';
import { Island, MapShown, Noticed, PlayerCalled, Revealed } from '../play/components.ts';
import { homeOf } from '../play/controls.ts';
import { CELL, centreOf } from '../play/layout.ts';

/** In CSS pixels: smaller cells are hard to hit, and their figures hard to read. */
const SMALLEST_CELL_IN_PLAY = 28;
/** How much of the sea at the map's edge may be left out of view, in world units. */
const SPARE_SEA = 16;
/** What is brought into view comes this many cells inside it. */
const MARGIN_CELLS = 2.5;
const GLIDE_PER_SECOND = 12;

/** Shows the whole map while it is made or studied, and enough of it to play on afterwards. A `lateUpdate` system. */
export function directCamera(world: World): System {
  const camera = world.single(Camera);
  const island = world.single(Island);
  let goal: Point | undefined;
  let isDue = true;
  let wasStudied = island.studied;
  let resting: Point | undefined;
  Object.assign(camera, { background: palette.ocean, minZoom: 0.1, maxZoom: 6 });

  /** The nearest point to this one at which the view shows no more open sea than it must. */
  function onLand({ x, y }: Point): Point {
    const keep = (value: number, length: number, seen: number) =>
      seen >= length ? length / 2 : clamp(value, seen / 2 - CELL, length - seen / 2 + CELL);
    const { map } = island;
    const { view, zoom } = camera;
    return { x: keep(x, map.width * CELL, view.width / zoom), y: keep(y, map.height * CELL, view.height / zoom) };
  }

  function frameIsland(): void {
    const [width, height] = [island.map.width * CELL - 2 * SPARE_SEA, island.map.height * CELL - 2 * SPARE_SEA];
    camera.bounds = { x: SPARE_SEA, y: SPARE_SEA, width, height };
    frameCamera(camera, camera.bounds);
    goal = resting = undefined;
  }

  function compose(): void {
    frameIsland();
    const isPlayed = island.revealed === 1 && !island.studied && playerOf(world) !== NO_SIDE;
    if (!isPlayed || camera.zoom * CELL >= SMALLEST_CELL_IN_PLAY) return;
    camera.framed = undefined;
    camera.zoom = snapZoom(camera, SMALLEST_CELL_IN_PLAY / CELL, Math.ceil);
    Object.assign(camera, onLand(centreOf(island.map, homeOf(world))));
  }

  function bringIntoView(cell: number): void {
    if (camera.framed) return;
    const { x, y } = centreOf(island.map, cell);
    const slack = (seen: number) => Math.max(0, seen / camera.zoom / 2 - MARGIN_CELLS * CELL);
    const [across, down] = [slack(camera.view.width), slack(camera.view.height)];
    goal = { x: clamp(camera.x, x - across, x + across), y: clamp(camera.y, y - down, y + down) };
  }

  frameIsland();
  for (const event of [MapShown, Revealed]) {
    world.on(event, () => {
      isDue = true;
    });
  }
  world.on(Noticed, (cell) => {
    if (!awaitingOrders(world) && !island.studied) resting ??= { x: camera.x, y: camera.y };
    bringIntoView(cell);
  });
  world.on(PlayerCalled, () => {
    if (!camera.framed) goal = resting;
    resting = undefined;
  });

  return function directCamera() {
    if (isDue || wasStudied !== island.studied) compose();
    isDue = false;
    wasStudied = island.studied;
    if (world.input.pointer.down || camera.framed) goal = undefined;
    if (!goal) return;
    const share = prefersReducedMotion() ? 1 : Math.min(1, GLIDE_PER_SECOND * world.time.unscaledDelta);
    camera.x += (goal.x - camera.x) * share;
    camera.y += (goal.y - camera.y) * share;
    if (Math.hypot(goal.x - camera.x, goal.y - camera.y) < 0.5) goal = undefined;
  };
}
