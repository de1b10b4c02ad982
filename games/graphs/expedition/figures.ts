import { type ColourName, palette } from '../../../assets/palette.ts';
import {
  Animator,
  Bitmap,
  burst,
  Camera,
  clip,
  component,
  type Entity,
  type Point,
  playClip,
  playSound,
  SpriteRenderer,
  Transform,
  type World,
} from '../../../engine/index.ts';
import type { Outcome } from './encounters.ts';
import { type Geography, onTrail } from './geography.ts';
import type { Island } from './island.ts';
import { hereIn, type Journey, stillReachable } from './journey.ts';
import type { Kind } from './map.ts';

const SECONDS_PER_TRAIL = 0.7;
const STEPS_PER_TRAIL = 4;
const MARKS_PER_TRAIL = 9;
/** The hero halts this far along a trail, to face what is at its end. */
const FACING = 0.6;
const LEFT_BEHIND = 0.45;
const LAYERS = { ground: -2000, pads: -1999, marks: -1998 };

const IDLE = clip('graphs/idle', 2, 2);
const WALK = clip('graphs/walk', 4, 10);

/** On the trail `from` → `to`, at `along`, and heading for `goal`. */
export const Hero = component('Hero', () => ({ from: 0, to: 0, along: 1, goal: 1 }));
export const Terrain = component('Terrain', () => ({ geography: undefined as Geography | undefined }));
const Landmark = component('Landmark', () => ({ stop: 0 }));
const Footprint = component('Footprint', () => ({}));

/** What is lower on the screen is nearer. */
function standing(parent: Entity, { x, y }: Point, frame: string) {
  return [Transform({ x, y, parent }), SpriteRenderer({ frame: `graphs/${frame}`, anchorY: 1, layer: y })];
}

/** Everything on the map is a child of the entity that this returns. */
export function spawnIsland(world: World, geography: Geography, { ground, scenery }: Island): Entity {
  const { bounds, places, isUpright } = geography;
  const parent = world.spawn('Island', Transform(), Terrain({ geography }));
  world.spawn(
    'Ground',
    Transform({ x: bounds.x, y: bounds.y, parent }),
    Bitmap({ pixels: ground, layer: LAYERS.ground }),
  );
  world.spawn('Boat', ...standing(parent, isUpright ? { x: 34, y: 42 } : { x: -12, y: 58 }, 'boat'));
  for (const { frame, ...spot } of scenery) {
    if (frame !== 'wave') world.spawn('Scenery', ...standing(parent, spot, frame));
    else
      world.spawn(
        'Wave',
        ...standing(parent, spot, 'wave-0'),
        Animator({ clip: clip('graphs/wave', 4, 2), time: Math.abs(spot.x) / 7 }),
      );
  }
  for (const [stop, { x, y }] of places.entries()) {
    world.spawn('Clearing', Transform({ x, y, parent }), SpriteRenderer({ frame: 'graphs/pad', layer: LAYERS.pads }));
    world.spawn(
      `Stop ${stop}`,
      ...standing(parent, { x, y: y + 3 }, 'fog-0'),
      Animator({ time: stop * 0.37 }),
      Landmark({ stop }),
    );
  }
  world.spawn('Hero', ...standing(parent, places[0], 'idle-0'), Animator({ clip: IDLE }), Hero());
  return parent;
}

function dress(world: World, entity: Entity, look: string, alpha: number): void {
  const isStill = ['flag', 'chest-open', 'door-open', 'crown'].includes(look);
  world.get(entity, Animator).clip = isStill ? undefined : clip(`graphs/${look}`, 2, look === 'camp' ? 5 : 2);
  Object.assign(world.get(entity, SpriteRenderer), { frame: `graphs/${look}${isStill ? '' : '-0'}`, alpha });
}

const REMAINS: Partial<Record<Kind, string>> = {
  camp: 'camp',
  chest: 'chest',
  door: 'door',
  golem: 'crown',
  dragon: 'crown',
};

function clearFootprints(world: World): void {
  for (const footprint of world.query(Footprint)) world.destroy(footprint);
}

/** Shows a map that is being made: fog lies wherever there is more than one option. */
export function showOptions(world: World, optionsAt: (stop: number) => Kind[]): void {
  for (const entity of world.query(Landmark)) {
    const options = optionsAt(world.get(entity, Landmark).stop);
    dress(world, entity, options.length === 1 ? options[0] : 'fog', 1);
  }
  clearFootprints(world);
  for (const hero of world.query(Hero)) world.get(hero, SpriteRenderer).visible = false;
}

/** Shows where the journey stands. The hero walks there if `walks`, and otherwise is simply there. */
export function showJourney(world: World, journey: Journey, walks: boolean): void {
  const { path, phase, log } = journey;
  const [island] = world.query(Terrain);
  const { geography } = world.get(island, Terrain);
  if (!geography) return;
  const isShort = phase === 'encounter' || phase === 'lost';
  const passed = isShort ? path.slice(0, -1) : path;
  const reachable = stillReachable(journey);
  for (const entity of world.query(Landmark)) {
    const { stop } = world.get(entity, Landmark);
    const kind = log.kinds[stop];
    if (journey.unlocked.includes(stop)) dress(world, entity, `${kind}-open`, 1);
    else if (passed.includes(stop)) dress(world, entity, REMAINS[kind] ?? 'flag', 1);
    else dress(world, entity, kind, reachable.has(stop) ? 1 : LEFT_BEHIND);
  }

  clearFootprints(world);
  for (let leg = 1; leg < passed.length; leg++) {
    for (let mark = 2; mark < MARKS_PER_TRAIL - 1; mark++) {
      const { x, y } = onTrail(geography, passed[leg - 1], passed[leg], mark / MARKS_PER_TRAIL);
      const spot = Transform({ x: Math.round(x), y: Math.round(y), parent: island });
      world.spawn('Footprint', spot, SpriteRenderer({ frame: 'graphs/step', layer: LAYERS.marks }), Footprint());
    }
  }

  const [entity] = world.query(Hero);
  const hero = world.get(entity, Hero);
  const [to, goal] = [hereIn(journey), isShort ? FACING : 1];
  const along = !walks ? goal : to === hero.to ? hero.along : 0;
  Object.assign(hero, { from: path.at(-2) ?? 0, to, goal, along });
  world.get(entity, SpriteRenderer).visible = true;
  world.get(entity, Animator).speed = phase === 'lost' ? 0 : 1;
  world.get(entity, Transform).rotation = phase === 'lost' ? -Math.PI / 2 : 0;
  placeHero(world, entity);
}

function placeHero(world: World, entity: Entity): void {
  const { geography } = world.single(Terrain);
  if (!geography) return;
  const { from, to, along, goal } = world.get(entity, Hero);
  const { x, y } = onTrail(geography, from, to, along);
  // At a stop the hero stands to one side of what is there.
  const aside = Math.max(0, Math.abs(along - 0.5) * 2 - 0.2) / 0.8;
  const spot = { x: Math.round(x - 7 * aside), y: Math.round(y + 3 + 3 * aside) };
  Object.assign(world.get(entity, Transform), spot);
  world.get(entity, SpriteRenderer).layer = spot.y;
  playClip(world.get(entity, Animator), along < goal ? WALK : IDLE);
}

/** A `fixedUpdate` system. */
export function walkHero(world: World): void {
  for (const entity of world.query(Hero)) {
    const hero = world.get(entity, Hero);
    if (hero.along >= hero.goal) continue;
    const steps = Math.floor(hero.along * STEPS_PER_TRAIL);
    hero.along = Math.min(hero.goal, hero.along + world.time.delta / SECONDS_PER_TRAIL);
    if (Math.floor(hero.along * STEPS_PER_TRAIL) > steps) playSound(world, 'graphs/step');
    placeHero(world, entity);
  }
}

const EFFECTS: { shows(change: Outcome['change']): boolean; sound: string; colours: ColourName[] }[] = [
  { shows: ({ keys = 0 }) => keys !== 0, sound: 'unlock', colours: ['butter', 'cream'] },
  { shows: ({ health = 0 }) => health < 0, sound: 'hurt', colours: ['red', 'wine', 'cream'] },
  { shows: ({ gold = 0 }) => gold > 0, sound: 'coins', colours: ['gold', 'butter', 'orange'] },
  { shows: ({ health = 0, might = 0 }) => health > 0 || might > 0, sound: 'boon', colours: ['mint', 'cream'] },
];

export function showOutcome(world: World, { outcome, phase }: Journey): void {
  if (!outcome) return;
  const { change } = outcome;
  const { x, y } = world.get(world.query(Hero)[0], Transform);
  if (phase === 'won') {
    const colors = [palette.gold, palette.pink, palette.mint, palette.cream];
    burst(world, {
      x,
      y,
      colors,
      count: 120,
      speed: 170,
      direction: -Math.PI / 2,
      spread: 2,
      gravity: 130,
      life: 2.4,
      size: 2,
    });
  }
  for (const { sound, colours } of EFFECTS.filter((effect) => effect.shows(change))) {
    playSound(world, `graphs/${sound}`);
    burst(world, {
      x: x + 6,
      y: y - 10,
      colors: colours.map((name) => palette[name]),
      count: 14,
      gravity: 120,
      size: 2,
    });
  }
  world.single(Camera).shake = Math.min(5, Math.max(0, -(change.health ?? 0)));
}
