import type { World } from '../../../engine/index.ts';
import { computerMoves } from '../war/computer.ts';
import { readyArmies, startWar, type War } from '../war/state.ts';
import { arrive, awaitingOrders, finishReveal, passGo, select, setOut, setWar } from './campaign.ts';
import { Campaign, Cursor, Island, Noticed, Played, Refused, Selected } from './components.ts';

/** An order never waits for an animation: whatever is being shown is cut short. */
function order<Details extends unknown[]>(give: (world: World, war: War, ...details: Details) => void) {
  return (world: World, ...details: Details): void => {
    if (!awaitingOrders(world)) return;
    finishReveal(world);
    arrive(world);
    const war = awaitingOrders(world);
    if (war) give(world, war, ...details);
  };
}

function remember(world: World, war: War): void {
  world.single(Campaign).undo.push(structuredClone(war));
}

/** Marches the chosen army to the cell if it can get there. Otherwise chooses the army that stands there, or none. */
export const actOn = order((world, war, cell: number) => {
  const { selected, reach } = world.single(Cursor);
  if (reach.has(cell)) {
    remember(world, war);
    setOut(world, war, { from: selected, to: cell });
  } else if (cell !== selected && war.armies.get(cell)?.ready) {
    select(world, cell);
    world.emit(Selected);
  } else {
    if (selected >= 0 && cell !== selected) world.emit(Refused);
    select(world, -1);
  }
});

export const selectNext = order((world, war) => {
  const cursor = world.single(Cursor);
  const ready = readyArmies(war);
  if (ready.length === 0) return;
  cursor.cell = ready.find((cell) => cell > cursor.selected) ?? ready[0];
  select(world, cursor.cell);
  world.emit(Selected);
  world.emit(Noticed, cursor.cell);
});

export const undo = order((world) => {
  const earlier = world.single(Campaign).undo;
  if (earlier.length === 0) return;
  setWar(world, earlier.at(-1), earlier.slice(0, -1));
  world.emit(Played);
});

/** Lets the computer march the armies that are left. It is one step to undo. */
export const delegate = order((world, war) => {
  if (readyArmies(war).length === 0) return;
  remember(world, war);
  select(world, -1);
  world.single(Campaign).plan = computerMoves(world.single(Island).map, war, 'hard');
});

export const endTurn = order(passGo);

export function restart(world: World): void {
  setWar(world, startWar(world.single(Island).map));
  world.emit(Played);
}
