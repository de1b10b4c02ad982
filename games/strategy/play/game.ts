import { Game, zoomActions } from '../../../engine/index.ts';
import type { GeneratedMap } from '../map/generate.ts';
import { advanceMarch, revealMap, showMap } from './campaign.ts';
import { Campaign, Cursor, Dangers, Island, Marching } from './components.ts';
import { actions, readKeys, readPointer } from './controls.ts';
import { playComputer } from './rivals.ts';

/** The whole game without its picture or sound, so it runs in Node too. */
export function createStrategy(map: GeneratedMap): Game {
  const game = new Game({
    actions: [...actions, ...zoomActions],
    systems: { input: [readPointer, readKeys], fixedUpdate: [revealMap, advanceMarch, playComputer] },
  });
  game.world.spawn('Island', Island());
  game.world.spawn('Campaign', Campaign(), Marching(), Dangers());
  game.world.spawn('Cursor', Cursor());
  showMap(game.world, map);
  return game;
}
