import { Hud, useLive } from '../../shell/index.ts';
import { COMPASS } from '../map/compass.ts';
import { FACTIONS } from '../map/factions.ts';
import { influenceOf } from '../map/influence.ts';
import { forms } from '../map/tiles.ts';
import { Campaign, Island } from '../play/components.ts';
import type { Session } from '../session.ts';
import { inspectedCell } from '../view/overlays.ts';
import { standings } from '../war/economy.ts';
import { adviceFor } from './advice.ts';
import { Emblem } from './emblem.tsx';

interface Props {
  session: Session;
}

/** The turn, and on a phone, where the panel is folded away, the points too. */
export function TurnPlate({ session: { world } }: Props) {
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

export function AdviceLine({ session: { world } }: Props) {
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

/** Says in words what the overlay shows of the cell under the cursor. */
export function InfluenceKey({ session }: Props) {
  const [cell] = useLive(() => [inspectedCell(session.world, session.settings), session.map.ms]);
  const { map } = session;
  if (cell < 0) return null;
  const { neighbours, ownRegion, otherRegions, isCity } = influenceOf(map, cell);
  const { oneColour, evenCities } = map.recipe.rules;
  const colour = isCity ? FACTIONS[map.founder[cell]].colour : 'of its colour';
  const ifCity = isCity ? '' : 'with a city here, ';
  const inRegion = [oneColour && `all cities are ${colour}`, evenCities && 'one fewer is left to place'].filter(
    Boolean,
  );
  const options = neighbours.map(({ direction, options }) => `${options} ${COMPASS[direction]}`).join(', ');
  const isLow = cell >= map.tiles.length / 2;
  return (
    <Hud at={isLow ? 'top' : 'bottom'}>
      <div class="strategy-key">
        <b>
          {forms[map.tiles[cell]].base.name}, in region {map.region[cell] + 1}
        </b>
        <p data-tie="direction">
          Direction: of {forms.length} tiles, it allows {options}.
        </p>
        <p data-tie="same">Same region: {ownRegion ? `${ifCity}${inRegion.join(', and ')}.` : 'its rules are off.'}</p>
        <p data-tie="other">Other regions: {otherRegions ? `${ifCity}no city is ${colour}.` : 'their rule is off.'}</p>
      </div>
    </Hud>
  );
}
