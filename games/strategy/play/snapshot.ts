import type { World } from '../../../engine/index.ts';
import { FACTIONS } from '../map/factions.ts';
import { awaitingOrders } from './campaign.ts';
import { Campaign, Cursor, Island } from './components.ts';

const colourOf = (side?: number | null) => FACTIONS[side ?? -1]?.colour ?? null;

/** The scene's part of `arcade.snapshot()`. The map in it is whole even while its generation is being shown. */
export function snapshotOf(world: World) {
  const { map, revealed } = world.single(Island);
  const { war } = world.single(Campaign);
  const { cell, selected, reach } = world.single(Cursor);
  return {
    width: map.width,
    height: map.height,
    region: Array.from(map.region),
    city: map.founder.map((side) => colourOf(side)),
    terrain: [...map.terrain],
    roads: Array.from(map.roads),
    revealed,
    turn: war?.turn ?? 0,
    active: colourOf(war?.active),
    winner: colourOf(war?.winner),
    awaitsPlayer: awaitingOrders(world) !== undefined,
    cities: [...(war?.cities ?? [])].map(([at, { side, capital }]) => ({ cell: at, side: colourOf(side), capital })),
    armies: [...(war?.armies ?? [])].map(([at, army]) => ({ cell: at, ...army, side: colourOf(army.side) })),
    cursor: cell,
    selected,
    reach: [...reach.keys()],
  };
}
