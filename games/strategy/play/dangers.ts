import type { World } from '../../../engine/index.ts';
import { citiesInDanger } from '../war/threats.ts';
import { awaitingOrders } from './campaign.ts';
import { Campaign, Dangers, Island } from './components.ts';

/** While it is the player's go: the cities that could fall before the next. Worked out once per change to the war. */
export function dangersOf(world: World): readonly number[] {
  const war = awaitingOrders(world);
  if (!war) return [];
  const dangers = world.single(Dangers);
  const { version } = world.single(Campaign);
  if (dangers.version !== version)
    Object.assign(dangers, { version, cells: citiesInDanger(world.single(Island).map, war) });
  return dangers.cells;
}
