import pictures from '../../../assets/built/pictures/strategy.ts';
import type { World } from '../../../engine/index.ts';
import { InTurn } from '../../shared/in-turn.tsx';
import { Button, Row, Section, Segmented, Toggle, useLive } from '../../shell/index.ts';
import type { Director } from '../director.ts';
import { FACTIONS } from '../map/factions.ts';
import { awaitingOrders, playerOf } from '../play/campaign.ts';
import { Campaign, Island } from '../play/components.ts';
import { delegate, endTurn, selectNext, undo } from '../play/orders.ts';
import { COVER } from '../war/combat.ts';
import { LEVY, POINTS, standings } from '../war/economy.ts';
import { PACES, STEP_COSTS } from '../war/movement.ts';
import { readyArmies } from '../war/state.ts';
import { Emblem } from './emblem.tsx';

const GROUNDS = ['road', 'grass', 'forest', 'hills', 'city', 'capital', 'water'] as const;
const PACES_INTO = { ...STEP_COSTS, road: 1, capital: STEP_COSTS.city, water: 'blocks' };

function useOrders(world: World) {
  return useLive(() => {
    const war = awaitingOrders(world);
    const canUndo = war !== undefined && world.single(Campaign).undo.length > 0;
    return { isMyGo: war !== undefined, canUndo, canMarch: war !== undefined && readyArmies(war).length > 0 };
  });
}

export function GameActions({ director: { world } }: { director: Director }) {
  const { isMyGo, canUndo, canMarch } = useOrders(world);
  return (
    <>
      <Button kind="primary" title="End turn (E)" disabled={!isMyGo} onClick={() => endTurn(world)}>
        End turn
      </Button>
      <Button title="Next army (N)" disabled={!canMarch} onClick={() => selectNext(world)}>
        Next
      </Button>
      <Button icon="undo" title="Undo (Z)" disabled={!canUndo} onClick={() => undo(world)}>
        Undo
      </Button>
    </>
  );
}

export function Standings({ world }: { world: World }) {
  const campaign = world.single(Campaign);
  const [player] = useLive(() => [playerOf(world), campaign.version]);
  const { war } = campaign;
  if (!war) return null;
  // The frame of a computer's move is full enough without the table.
  const isPlayedByComputer = war.active !== player;
  return (
    <InTurn waits={isPlayedByComputer}>
      <table class="strategy-table" aria-label="Standings">
        <thead>
          <tr>
            <th>Side</th>
            <th>Points</th>
            <th>Troops</th>
            <th>Raises</th>
          </tr>
        </thead>
        <tbody>
          {standings(world.single(Island).map, war).map(({ side, points, troops, levy }) => (
            <tr key={side} class={side === (war.winner ?? war.active) ? 'active' : ''}>
              <th scope="row">
                <Emblem side={side} /> {FACTIONS[side].name} {side === player && '(you)'}
              </th>
              <td>{points > 0 ? points : 'fallen'}</td>
              <td>{points > 0 && troops}</td>
              <td>{points > 0 && `+${levy}`}</td>
            </tr>
          ))}
        </tbody>
      </table>
    </InTurn>
  );
}

function Rules() {
  return (
    <ul class="strategy-rules">
      <li>
        <b>Win</b> by taking every capital, or by leading after the last turn. A city is {POINTS.city} point, a capital{' '}
        {POINTS.capital}.
      </li>
      <li>
        <b>Guard your capital.</b> A side with none left is out, and its cities go to its conqueror.
      </li>
      <li>
        <b>Fights</b> go to the stronger, who loses half the other’s strength. Join armies to make them strong.
      </li>
      <li>
        <b>Cities raise</b> {LEVY.city} troop a turn, capitals {LEVY.capital}, and a whole region {LEVY.region} more.
      </li>
    </ul>
  );
}

function Grounds() {
  return (
    <table class="strategy-table" aria-label="Terrain">
      <thead>
        <tr>
          <th>Ground</th>
          <th>Paces, of {PACES}</th>
          <th>Defence</th>
        </tr>
      </thead>
      <tbody>
        {GROUNDS.map((ground) => (
          <tr key={ground}>
            <th scope="row">
              <img src={pictures[ground]} alt="" /> {ground}
            </th>
            <td>{PACES_INTO[ground]}</td>
            <td>{COVER[ground] > 0 && `+${COVER[ground]}`}</td>
          </tr>
        ))}
      </tbody>
    </table>
  );
}

export function GameTab({ director }: { director: Director }) {
  const { world, settings } = director;
  const { canMarch } = useOrders(world);
  return (
    <>
      <Standings world={world} />
      <Row>
        <Button
          title="The computer marches your remaining armies (M)"
          disabled={!canMarch}
          onClick={() => delegate(world)}
        >
          March for me
        </Button>
        <Button icon="dice" onClick={() => director.newMap()}>
          New map
        </Button>
      </Row>
      <Section title="How to play">
        <Rules />
      </Section>
      <Section title="Terrain" folded>
        <Grounds />
      </Section>
      <Section title="Rivals" folded>
        <Segmented
          label="Skill"
          hint="Easier rivals overlook more of their armies."
          value={settings.rivals}
          options={{ easy: 'Easy', normal: 'Normal', hard: 'Hard' }}
        />
        <Toggle label="Autoplay" hint="The computer plays your side too." value={settings.autoplay} />
      </Section>
    </>
  );
}
