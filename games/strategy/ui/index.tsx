import './strategy.css';
import { useSignal } from '@preact/signals';
import { useEffect } from 'preact/hooks';
import { Hud, Panel, Progress, Tabs } from '../../shell/index.ts';
import type { Director } from '../director.ts';
import { Picked } from '../play/components.ts';
import { Ending } from './ending.tsx';
import { GameActions, GameTab } from './game-tab.tsx';
import { AdviceLine, InfluenceKey, TurnPlate } from './hud.tsx';
import { MapActions, MapTab } from './map-tab.tsx';

export function StrategyUi({ director }: { director: Director }) {
  const { view } = director.settings;
  const unfolded = useSignal(false);
  // On a phone the sheet would leave no room to see what picking a cell did.
  useEffect(() => director.world.on(Picked, () => Object.assign(unfolded, { value: false })), [director, unfolded]);
  const [Actions, Tab] = view.value === 'game' ? [GameActions, GameTab] : [MapActions, MapTab];
  return (
    <>
      <TurnPlate director={director} />
      <AdviceLine director={director} />
      <InfluenceKey director={director} />
      {director.isGenerating.value && (
        <Hud at="top-right">
          <Progress label="Making the map" />
        </Hud>
      )}
      <Panel title="Game and map" unfolded={unfolded} actions={<Actions director={director} />}>
        <Tabs label="What to show" value={view} options={{ game: 'Game', map: 'Map' }}>
          <Tab director={director} />
        </Tabs>
      </Panel>
      <Ending director={director} />
    </>
  );
}
