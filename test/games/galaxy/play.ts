import { createGalaxyGame, snapshotOf, startRace } from '../../../games/galaxy/game.ts';
import { NextRelic, Send } from '../../../games/galaxy/orders.ts';
import { Race, shipOf } from '../../../games/galaxy/state.ts';

export function raceIn(galaxy, skill = 'normal') {
  const game = createGalaxyGame();
  startRace(game.world, galaxy, skill);
  return { game, world: game.world, snapshot: () => snapshotOf(game.world) };
}

/** An `input` system that always flies to the nearest relic, with the player's own keys. */
export function chaseNearest(world) {
  if (shipOf(world, 'you').ship.route.length > 0) return;
  world.input.tap(world.single(Race).selected ? Send : NextRelic);
}

/** Plays until the race is over, or for ten minutes. */
export function finish({ game, world, snapshot }, framesPerSecond = 10) {
  while (!world.single(Race).outcome && world.time.elapsed < 600) game.play(1, framesPerSecond);
  return { ...snapshot(), seconds: world.time.elapsed };
}
