import {
  action,
  Camera,
  type CameraData,
  type Point,
  screenToWorld,
  Transform,
  type World,
} from '../../engine/index.ts';
import { type Body, cheapest, distance, positionOf, radiusOf } from './bodies.ts';
import { Ordered, Race, RematchAsked, Selected, shipOf } from './state.ts';

export const Pick = action('Gather a relic, see a body’s details, or fly to a spot', { gestures: ['tap'] });
export const NextRelic = action('Select the next relic, nearest first', { keys: ['KeyE'], buttons: ['x'] });
export const PreviousRelic = action('Select the previous relic', { keys: ['KeyQ'] });
export const Inspect = action('Step through the bodies in view, from the middle', { keys: ['KeyF'], buttons: ['y'] });
export const Send = action('Send your ship to what is selected', { keys: ['Space', 'Enter'], buttons: ['a'] });
const FindShip = action('Find your ship', { keys: ['KeyC'], buttons: ['b'] });
export const Rematch = action('Race again', { keys: ['KeyR'] });

export const orderActions = [Pick, NextRelic, PreviousRelic, Inspect, Send, FindShip, Rematch];

/** In CSS pixels: how far a tap may miss, and how near the view's edge a selection may lie. */
const TAP_SLACK = 12;
const EDGE_MARGIN = 40;
/** A key pressed in the last moments of a race should not start the next. */
const REMATCH_GUARD = 0.6;

function bodiesInPlay(world: World): Body[] {
  const { galaxy, relics, showsPlanets } = world.single(Race);
  const planets = showsPlanets ? galaxy.stars.flatMap((star) => star.planets) : [];
  return [...relics.keys(), ...galaxy.stars, ...planets, ...galaxy.holes];
}

export function select(world: World, body: Body | undefined): void {
  world.single(Race).selected = body;
  if (body) world.emit(Selected);
}

/** A relic joins the end of the route, or leaves it if it is on it already. Anywhere else replaces the route. */
export function sendShip(world: World, target: Body | Point): void {
  const race = world.single(Race);
  const { ship } = shipOf(world, 'you');
  const spot = 'kind' in target ? positionOf(target, world.time.elapsed) : target;
  if (!('kind' in target && target.kind === 'relic')) ship.route = [spot];
  else if (ship.route.includes(target)) ship.route = ship.route.filter((waypoint) => waypoint !== target);
  else ship.route.push(target);
  race.started = true;
  world.emit(Ordered, spot);
}

export function lookAt(world: World, { x, y }: Point): void {
  Object.assign(world.single(Camera), { x, y, framed: undefined });
}

export function findShip(world: World): void {
  lookAt(world, world.get(shipOf(world, 'you').entity, Transform));
}

function pickUnderPointer(world: World): void {
  const camera = world.single(Camera);
  const spot = screenToWorld(camera, world.input.pointer);
  const missOf = (body: Body) => distance(positionOf(body, world.time.elapsed), spot) - radiusOf(body);
  const body = cheapest(bodiesInPlay(world), missOf, TAP_SLACK / camera.zoom);
  select(world, body);
  if (!body || body.kind === 'relic') sendShip(world, body ?? spot);
}

/** A planet counts as being where its star is, so that lists hold still while it circles. */
const anchorOf = (body: Body): Point => (body.kind === 'planet' ? body.star : body);

function isWellInView({ x, y, zoom, view }: CameraData, body: Body): boolean {
  const at = anchorOf(body);
  const beyond = Math.max(Math.abs(at.x - x) * zoom - view.width / 2, Math.abs(at.y - y) * zoom - view.height / 2);
  return beyond < -EDGE_MARGIN;
}

/** Selects what follows the selection in a list, and brings it into view. */
function stepThrough(world: World, bodies: Body[], step: 1 | -1): void {
  const { selected } = world.single(Race);
  const index = selected ? bodies.indexOf(selected) : -1;
  const body = bodies.at(index < 0 ? 0 : (index + step) % bodies.length);
  if (!body) return;
  select(world, body);
  if (!isWellInView(world.single(Camera), body)) lookAt(world, anchorOf(body));
}

function nearestFirst(bodies: Body[], from: Point): Body[] {
  return bodies.sort((a, b) => distance(anchorOf(a), from) - distance(anchorOf(b), from));
}

function stepThroughView(world: World): void {
  const camera = world.single(Camera);
  const inView = bodiesInPlay(world).filter((body) => isWellInView(camera, body));
  stepThrough(world, nearestFirst(inView, camera), 1);
}

function stepThroughRelics(world: World, step: 1 | -1): void {
  const { entity, ship } = shipOf(world, 'you');
  const unplanned = [...world.single(Race).relics.keys()].filter((relic) => !ship.route.includes(relic));
  stepThrough(world, nearestFirst(unplanned, ship.route.at(-1) ?? world.get(entity, Transform)), step);
}

export function takeOrders(world: World): void {
  const { input } = world;
  const race = world.single(Race);
  if (input.pressed(Pick)) pickUnderPointer(world);
  if (input.pressed(NextRelic)) stepThroughRelics(world, 1);
  if (input.pressed(PreviousRelic)) stepThroughRelics(world, -1);
  if (input.pressed(Inspect)) stepThroughView(world);
  if (input.pressed(FindShip)) findShip(world);
  const asksAgain = input.pressed(Rematch) || (input.pressed(Send) && !race.selected);
  if (asksAgain && race.secondsSinceEnd > REMATCH_GUARD) world.emit(RematchAsked);
  else if (input.pressed(Send) && race.selected) sendShip(world, race.selected);
}
