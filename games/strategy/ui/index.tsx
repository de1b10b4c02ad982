import './strategy.css';
import { useSignal } from '@preact/signals';
import { useEffect } from 'preact/hooks';
import { Hud, Panel, Progress, Tabs } from '../../shell/index.ts';
import { Picked } from '../play/components.ts';
import type { Session } from '../session.ts';
import { Ending } from './ending.tsx';
import { GameActions, GameTab } from './game-tab.tsx';
import { AdviceLine, InfluenceKey, TurnPlate } from './hud.tsx';
import { MapActions, MapTab } from './map-tab.tsx';

export function StrategyUi({ session }: { session: Session }) {
  const { view } = session.settings;
  const unfolded = useSignal(false);
  // On a phone the sheet would leave no room to see what picking a cell did.
  useEffect(() => session.world.on(Picked, () => Object.assign(unfolded, { value: false })), [session, unfolded]);
  const [Actions, Tab] = view.value === 'game' ? [GameActions, GameTab] : [MapActions, MapTab];
  return (
    <>
      <TurnPlate session={session} />
      <AdviceLine session={session} />
      <InfluenceKey session={session} />
      {session.isGenerating.value && (
        <Hud at="top-right">
          <Progress label="Making the map" />
        </Hud>
      )}
      <Panel title="Game and map" unfolded={unfolded} actions={<Actions session={session} />}>
        <Tabs label="What to show" value={view} options={{ game: 'Game', map: 'Map' }}>
          <Tab session={session} />
        </Tabs>
      </Panel>
      <Ending session={session} />
    </>
  );
}
