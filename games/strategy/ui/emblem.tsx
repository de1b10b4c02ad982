import pictures from '../../../assets/built/pictures/strategy.ts';
import { FACTIONS } from '../map/factions.ts';

/** `named` is for where the side's name is not written beside it. */
export function Emblem({ side, named }: { side: number; named?: boolean }) {
  const { colour, name } = FACTIONS[side];
  return <img class="strategy-emblem" src={pictures[colour]} alt={named ? name : ''} />;
}
