import './graphs.css';
import { computed } from '@preact/signals';
import { JobClient } from 'collapse-arcade';
import art from '../../assets/built/art/graphs.ts';
import sounds from '../../assets/built/sound/graphs.ts';
import { palette } from '../../assets/palette.ts';
import { Game, type World } from '../../engine/index.ts';
import { Button, defineScene, onFiles, Panel, Section, SeedField, Tabs, Toggle } from '../shell/index.ts';
import { Picks } from './expedition/session.ts';
import { expeditionTab } from './expedition/tab.tsx';
import type { jobs } from './jobs.ts';
import type { Stepper } from './stepper.ts';
import { sudokuTab } from './sudoku/tab.tsx';
import { settings as spec, TAB_NAMES } from './tab.ts';
import { timetableTab } from './timetable/tab.tsx';

function StepButtons({ stepper }: { stepper: Stepper }) {
  const isStill = stepper.pace.value === 'still';
  return (
    <>
      <Button icon="step" title="One step of the solver" onClick={() => stepper.step()}>
        Step
      </Button>
      <Button icon={isStill ? 'play' : 'pause'} title="Watch the solver work" onClick={() => stepper.togglePlay()}>
        {isStill ? 'Watch' : 'Hold'}
      </Button>
      <Button icon="finish" title="Let the solver finish" onClick={() => stepper.finish()}>
        Solve
      </Button>
    </>
  );
}

export default defineScene({
  settings: spec,
  controls: {
    'Sudoku: move, write, erase': 'Arrows, 1 to 9, Delete',
    'Sudoku: pencil mark': 'Shift and a digit, or P',
    'Sudoku: hint, undo, redo': 'H, Z, Y',
    'Timetable: pin a lesson': 'Click or tap a period, or drag a lesson',
  },
  async start(scene) {
    const { scope, stage, audio, settings, onChange } = scene;
    await stage.textures.load({ graphs: art });
    audio.load({ graphs: sounds });
    const worker = new JobClient<typeof jobs>(
      () => new Worker(new URL('./worker.ts', import.meta.url), { type: 'module' }),
    );
    const game = new Game({ actions: Picks, systems: { fixedUpdate: [advanceOpenTab] } });
    game.camera.background = palette.ocean;
    const context = { ...scene, game, worker };
    const tabs = { sudoku: sudokuTab(context), expedition: expeditionTab(context), timetable: timetableTab(context) };
    let { session } = tabs[settings.tab.value];

    function advanceOpenTab({ time }: World): void {
      session.stepper.tick(time.delta);
      session.tick?.(time.delta);
    }

    function leaveTab(): void {
      session.stepper.stop();
      session.close();
    }

    function followLink(): void {
      if (session !== tabs[settings.tab.value].session) {
        leaveTab();
        session = tabs[settings.tab.value].session;
        session.resume();
      }
      session.follow();
    }

    if (!scene.seedGiven && !settings.puzzle.value) session.resume();
    session.follow();
    onChange([settings.tab, settings.seed, settings.level, settings.puzzle, settings.length], followLink);
    onFiles(scope, ([file]) => session.openFile?.(file));
    scope.onLeave(() => {
      leaveTab();
      worker.dispose();
    });

    /** After a click on a tab, keys should play it, not walk the tabs. */
    const handKeysToGame = ({ target }: PointerEvent) => {
      if ((target as Element).closest('[role=tab]')) stage.display.canvas.focus();
    };

    const ui = () => {
      const name = settings.tab.value;
      const { View, Settings, session } = tabs[name];
      return (
        <>
          <div class={`graphs ${name}`} onPointerUp={handKeysToGame}>
            <Tabs label="Puzzle" value={settings.tab} options={TAB_NAMES}>
              <View />
            </Tabs>
          </div>
          <Panel
            title={TAB_NAMES[name]}
            wide={name === 'timetable'}
            actions={<StepButtons stepper={session.stepper} />}
          >
            <Settings />
            <Section key={name} title="The solver" folded={name === 'timetable'}>
              <Toggle label="Show edges" hint="Point at a cell to see what it is joined to." value={settings.edges} />
              <SeedField value={settings.seed} />
            </Section>
          </Panel>
        </>
      );
    };
    return {
      game,
      ui,
      strap: computed(() => tabs[settings.tab.value].strap),
      restart: () => session.restart(),
      snapshot: () => ({
        tab: settings.tab.value,
        remark: session.stepper.shown.value?.remark ?? null,
        ...session.snapshot(),
      }),
    };
  },
});
