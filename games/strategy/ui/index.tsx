import './strategy.css';
import { Hud, Panel, Progress, Tabs } from '../../shell/index.ts';
import type { Session } from '../session.ts';
import { Ending } from './ending.tsx';
import { GameActions, GameTab } from './game-tab.tsx';
import { AdviceLine, InfluenceKey, TurnPlate } from './hud.tsx';
import { MapActions, MapTab } from './map-tab.tsx';

export function StrategyUi({ session }: { session: Session }) {
  const { view } = session.settings;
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
      <Panel title="Game and map" actions={<Actions session={session} />}>
        <Tabs label="What to show" value={view} options={{ game: 'Game', map: 'Map' }}>
          <Tab session={session} />
        </Tabs>
      </Panel>
      <Ending session={session} />
    </>
  );
}
