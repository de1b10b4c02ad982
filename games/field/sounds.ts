import { playSound, type World } from '../../engine/index.ts';
import { Ended, Grew } from './growth.ts';

const TICKS_BETWEEN_NOTES = 9;
/** The scale has eight notes: the tile picks one of four, and the four climb as the field fills. */
const NOTES_BY_TILE = 4;
const CLIMB = 5;

export function hearGrowth(world: World): void {
  let lastNoteAt = -Infinity;
  world.on(Grew, ({ tile, progress }) => {
    if (world.time.ticks - lastNoteAt < TICKS_BETWEEN_NOTES) return;
    lastNoteAt = world.time.ticks;
    playSound(world, `field/grow-${(tile % NOTES_BY_TILE) + Math.floor(Math.min(progress, 0.99) * CLIMB)}`);
  });
  world.on(Ended, ({ done }) => playSound(world, done ? 'field/done' : 'field/stuck'));
}
