import { useSignal } from '@preact/signals';
import { Button, bind, Panel, Tabs, useLive } from '../../shell/index.ts';
import { isGrowing, jumpTo, playOrPause, stepBy } from '../growth.ts';
import { Aside } from './aside.tsx';
import { GrowTab } from './grow-tab.tsx';
import { OfferDialog } from './offer.tsx';
import type { Parts } from './parts.ts';
import { SampleTab } from './sample-tab.tsx';
import { SaveTab } from './save-tab.tsx';
import { TilesTab } from './tiles-tab.tsx';
import { Toolbar } from './toolbar.tsx';

const TAB_NAMES = { sample: 'Sample', tiles: 'Tiles', grow: 'Grow', save: 'Save' };
const TABS = { sample: SampleTab, tiles: TilesTab, grow: GrowTab, save: SaveTab };

function Transport({ studio, tools }: Parts) {
  const { growth } = studio;
  const [growing, isOver] = useLive(() => [isGrowing(growth) && tools.selected.value < 0, growth.playback?.isOver]);
  const disabled = !studio.cells;
  const toggle = () => {
    playOrPause(growth);
    tools.selected.value = -1;
  };
  return (
    <div class="studio-transport row">
      <Button
        kind="primary"
        icon={growing ? 'pause' : isOver ? 'restart' : 'play'}
        disabled={disabled}
        onClick={toggle}
      >
        {growing ? 'Pause' : isOver ? 'Replay' : 'Play'}
      </Button>
      <Button icon="back" title="One step back" disabled={disabled} onClick={() => stepBy(growth, -1)} />
      <Button icon="step" title="One step on" disabled={disabled} onClick={() => stepBy(growth, 1)} />
      <Button icon="finish" title="Finish at once" disabled={disabled} onClick={() => jumpTo(growth, Infinity)} />
      <Button icon="dice" title="Grow another" onClick={() => studio.choices.reseed()} />
    </div>
  );
}

function Steps(parts: Parts) {
  const tab = useSignal<keyof typeof TABS>('grow');
  const Tab = TABS[tab.value];
  // Scrolling comes first, as afterwards it would force the new tab to be laid out.
  const chosen = bind(tab.value, (next) => {
    if (next !== tab.value) document.querySelector('.panel-body')?.scrollTo(0, 0);
    tab.value = next;
  });
  return (
    <Tabs label="Steps" value={chosen} options={TAB_NAMES}>
      <Tab {...parts} />
    </Tabs>
  );
}

export function StudioPage(parts: Parts) {
  const offer = parts.opening.offer.value;
  return (
    <>
      <Toolbar {...parts} />
      <Aside {...parts} />
      <Panel title="Studio" actions={<Transport {...parts} />}>
        <Steps {...parts} />
      </Panel>
      {offer && <OfferDialog offer={offer} opening={parts.opening} />}
    </>
  );
}
