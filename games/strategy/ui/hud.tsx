import { Hud, useLive } from '../../shell/index.ts';
import type { Director } from '../director.ts';
import { COMPASS } from '../map/compass.ts';
import { FACTIONS } from '../map/factions.ts';
import type { GeneratedMap } from '../map/generate.ts';
import { influenceOf } from '../map/influence.ts';
import { Campaign, Island } from '../play/components.ts';
import { inspectedCell } from '../view/overlays.ts';
import { standings } from '../war/economy.ts';
import { adviceFor } from './advice.ts';
import { Emblem } from './emblem.tsx';

interface Props {
  director: Director;
}

/** The turn, and on a phone, where the panel is folded away, the points too. */
export function TurnPlate({ director: { world } }: Props) {
  const island = world.single(Island);
  const campaign = world.single(Campaign);
  const [isShown] = useLive(() => [island.revealed === 1 && !island.studied, campaign.version]);
  const { war } = campaign;
  if (!isShown || !war) return null;
  return (
    <Hud at="top-left">
      <p class="strategy-turn">
        <span>
          Turn {war.turn} of {war.lastTurn}
        </span>
        {standings(island.map, war)
          .filter(({ points }) => points > 0)
          .map(({ side, points }) => (
            <span key={side} class="strategy-points">
              <Emblem side={side} named /> {points}
            </span>
          ))}
      </p>
    </Hud>
  );
}

export function AdviceLine({ director: { world } }: Props) {
  const advice = useLive(() => adviceFor(world));
  if (!advice) return null;
  return (
    <Hud at="bottom">
      <p class={`strategy-advice ${advice.tone ?? ''}`} role="status">
        <b>{advice.headline}</b> {advice.text}
      </p>
    </Hud>
  );
}

/** What the cell means for its own region, and for the others. */
function regionTies(map: GeneratedMap, cell: number): [own: string, others: string] {
  const { oneColour, oneRegion, evenCities } = map.recipe.rules;
  const colour = FACTIONS[map.founder[cell]]?.colour;
  const sharedColour = colour ? `every city is ${colour}` : 'a city here would set its colour';
  const own = [oneColour && sharedColour, evenCities && 'the number of cities is fixed'];
  const others = colour ? `no city is ${colour}` : 'a city here would bar its colour';
  return [own.filter(Boolean).join('; ') || 'its rules are off', oneRegion ? others : 'their rule is off'];
}

/** Says in words what the overlay shows of the cell under the cursor. */
export function InfluenceKey({ director }: Props) {
  const { world, settings } = director;
  const [cell] = useLive(() => [inspectedCell(world, settings), world.single(Campaign).version]);
  const { map } = director;
  if (cell < 0) return null;
  const fitting = influenceOf(map, cell).neighbours.map(({ direction, options }) => `${options} ${COMPASS[direction]}`);
  const [own, others] = regionTies(map, cell);
  return (
    <Hud at={cell >= map.tiles.length / 2 ? 'top' : 'bottom'}>
      <div class="strategy-key">
        <b>
          {map.legend[map.tiles[cell]].name}, in region {map.region[cell] + 1}
        </b>
        <p data-tie="direction">Direction: tiles allowed are {fitting.join(', ')}.</p>
        <p data-tie="same">Same region: {own}.</p>
        <p data-tie="other">Other regions: {others}.</p>
      </div>
    </Hud>
  );
}
