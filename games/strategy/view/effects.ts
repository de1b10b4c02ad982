import { palette } from '../../../assets/palette.ts';
import { burst, Camera, component, playSound, Transform, type World } from '../../../engine/index.ts';
import { FACTIONS } from '../map/factions.ts';
import { playerOf } from '../play/campaign.ts';
import { Island, Levied, Marched, PlayerCalled, Refused, Selected, Stepped } from '../play/components.ts';
import { centreOf } from '../play/layout.ts';
import type { Outcome } from '../war/rules.ts';
import { type Brush, shifted } from './brush.ts';
import { LAYERS } from './layers.ts';

const NEWS_SECONDS = 0.9;
const NEWS_RISE = 9;

/** Rises from a cell and fades: troops raised, or the crossed swords of a fight. */
const News = component('News', () => ({ raised: 0, age: 0 }));

function announce(world: World, cell: number, raised = 0): void {
  world.spawn('News', Transform(centreOf(world.single(Island).map, cell)), News({ raised }));
}

function showFight(world: World, { to, side, foe, fight, tookCity, foeFell }: Outcome): void {
  if (!fight) return;
  const at = centreOf(world.single(Island).map, to);
  const player = playerOf(world);
  const isPlayers = side === player || foe === player;
  announce(world, to);
  burst(world, {
    ...at,
    colors: [palette.cream, palette.butter, palette.orange],
    count: 14,
    speed: 55,
    life: 0.4,
    size: 2,
  });
  playSound(world, 'strategy/clash', { volume: isPlayers ? 1 : 0.45, rate: fight.won ? 1 : 0.8 });
  if (isPlayers || foeFell) world.single(Camera).shake = foeFell ? 5 : 2;
  if (!tookCity) return;
  const colors = [FACTIONS[side].tint, palette.cream];
  burst(world, {
    ...at,
    colors,
    count: foeFell ? 70 : 22,
    speed: foeFell ? 130 : 80,
    gravity: 140,
    life: 0.9,
    size: 2,
    direction: -Math.PI / 2,
    spread: 2,
  });
  if (foeFell) playSound(world, 'strategy/fall');
  else if (isPlayers) playSound(world, side === player ? 'strategy/capture' : 'strategy/loss');
}

/** Gives what happens in the game its sounds and sparks. */
export function addEffects(world: World): void {
  world.on(Selected, () => playSound(world, 'strategy/select'));
  world.on(Refused, () => playSound(world, 'ui/back'));
  world.on(Stepped, () => playSound(world, 'strategy/step'));
  world.on(PlayerCalled, () => playSound(world, 'strategy/call'));
  world.on(Marched, (outcome) => showFight(world, outcome));
  world.on(Levied, ({ side, levies }) => {
    if (side !== playerOf(world)) return;
    playSound(world, 'strategy/levy');
    for (const [cell, troops] of levies) announce(world, cell, troops);
  });
}

/** An `update` system. */
export function ageNews(world: World): void {
  for (const entity of world.query(News)) {
    const news = world.get(entity, News);
    news.age += world.time.delta / NEWS_SECONDS;
    if (news.age >= 1) world.destroy(entity);
  }
}

export function drawNews(world: World, brush: Brush): void {
  for (const entity of world.query(News)) {
    const { raised, age } = world.get(entity, News);
    const at = shifted(world.get(entity, Transform), 0, -4 - NEWS_RISE * Math.sqrt(age));
    const alpha = Math.min(1, 4 * (1 - age));
    if (raised > 0) brush.figure(raised, 'gain', at, LAYERS.news, { sign: '+', alpha });
    else brush.put('clash', at, LAYERS.news, { alpha });
  }
}
