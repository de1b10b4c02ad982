import './lab.css';
import { signal } from '@preact/signals';
import { palette } from '../../assets/palette.ts';
import { Game } from '../../engine/index.ts';
import { warmUpCharts } from '../shared/chart.tsx';
import { turns } from '../shared/turns.ts';
import { defineScene, onFiles } from '../shell/index.ts';
import { Bench } from './bench.ts';
import { spec } from './settings.ts';
import { LabPanel } from './ui/panel.tsx';
import { Results } from './ui/results.tsx';

export default defineScene({
  settings: spec,
  controls: {
    'Pick an experiment': 'Click or tap its tab, or Tab and arrows',
    'Time your own sample': 'Drop its files here',
  },
  async start({ scope, settings, onChange, manualClock }) {
    const game = new Game();
    game.camera.background = palette.ink;
    const bench = new Bench(settings);
    const restart = () => game.world.waitFor(bench.start());
    onChange([...Object.values(settings), bench.opened], restart);
    onFiles(scope, (files) => bench.open(files));
    scope.onLeave(() => bench.cancel());
    restart();
    await Promise.all([warmUpCharts(), bench.hasBegun]);
    const shown = signal(bench.report.value);
    const catchUp = () => (shown.value = bench.report.value);
    onChange([bench.report], manualClock ? catchUp : () => turns.add(catchUp));

    const ui = () => (
      <>
        <Results bench={bench} shown={shown} settings={settings} manualClock={manualClock} />
        <LabPanel bench={bench} settings={settings} onRun={restart} />
      </>
    );
    const snapshot = () => ({ state: bench.state.value, report: bench.report.value ?? null });
    return { game, ui, restart, snapshot };
  },
});
