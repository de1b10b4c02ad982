import './ui/board.css';
import './ui/card.css';
import './ui/panel.css';
import { signal } from '@preact/signals';
import { JobClient } from 'collapse-arcade';
import sounds from '../../assets/built/sound/field.ts';
import { palette } from '../../assets/palette.ts';
import { playSound, type World } from '../../engine/index.ts';
import { listSamples } from '../shared/library.ts';
import { loadMeadowArt } from '../shared/meadow-art.ts';
import { warmUpSolver } from '../shared/warm-up.ts';
import { defineScene } from '../shell/index.ts';
import { Desk } from './desk.ts';
import { hasFailed } from './figures.ts';
import { Comparison, createComparison, NextView, RunEnded } from './game.ts';
import type { jobs } from './jobs.ts';
import { Screen } from './screen.ts';
import { SETTINGS } from './settings.ts';
import { summarise } from './survey.ts';
import { type Survey, Surveyor } from './surveyor.ts';
import type { Timeline } from './timeline.ts';
import { Board } from './ui/board.tsx';
import { SidePanel } from './ui/panel.tsx';
import { SurveyDialog } from './ui/survey.tsx';
import { VIEWS } from './views.ts';

const startWorker = () => new Worker(new URL('./worker.ts', import.meta.url), { type: 'module' });

function snapshotOf(timeline: Timeline, survey: Survey | undefined): object {
  const { playbacks, recipe, position, isPlaying } = timeline;
  const panels = timeline.figures.map(({ shares, shareError, ...figures }, at) => ({
    ...figures,
    done: figures.outcome === 'done',
    stuck: hasFailed(figures.outcome),
    shares: Array.from(shares ?? []),
    shareError: shareError ?? null,
    tiles: Array.from(playbacks[at].run.wave.tiles()),
  }));
  return {
    ...{ panels, sample: recipe.sample.id, ...recipe.size, step: position, playing: isPlaying },
    ...{ names: recipe.model.rules.names, shares: Array.from(recipe.shares) },
    survey: survey ? { status: survey.status, traversals: summarise(survey.rounds) } : null,
  };
}

export default defineScene({
  settings: SETTINGS,
  controls: { 'Pan all four': 'Zoom in, then drag any of them' },
  async start(context) {
    const { stage, audio, scope, settings, onChange, manualClock } = context;
    const game = createComparison({ hasBudget: !manualClock });
    const { world } = game;
    // Two workers, so that timing the runs and watching them do not get in each other's way.
    const [client, runner] = [new JobClient<typeof jobs>(startWorker), new JobClient<typeof jobs>(startWorker)];
    const desk = new Desk(context, world, client, runner);
    const surveyor = new Surveyor(client);
    scope.onLeave(() => {
      surveyor.close();
      client.dispose();
      runner.dispose();
    });
    const [samples] = await Promise.all([
      listSamples(),
      loadMeadowArt(stage),
      warmUpSolver().then(() => desk.follow()),
    ]);
    scope.signal.throwIfAborted();

    const screen = new Screen(stage, game, settings.view);
    const changeView = ({ input }: World) => {
      if (input.pressed(NextView)) settings.view.value = VIEWS[(VIEWS.indexOf(settings.view.value) + 1) % VIEWS.length];
    };
    game.camera.background = palette.night;
    game.addSystems({
      input: [changeView],
      lateUpdate: [screen.steerCamera],
      render: [screen.drawPanes, desk.publishFigures],
    });
    const applySpeed = () => Object.assign(world.single(Comparison), { speed: settings.speed.value });
    applySpeed();
    onChange([settings.speed], applySpeed);
    audio.load({ field: { done: sounds.done, stuck: sounds.stuck } });
    world.on(RunEnded, (outcome) => playSound(world, outcome === 'done' ? 'field/done' : 'field/stuck'));

    const isTeaching = signal(false);
    function Page() {
      const timeline = desk.timeline.value;
      if (!timeline) return null;
      const parts = { desk, timeline, isTeaching };
      return (
        <>
          <Board {...parts} screen={screen} />
          <SidePanel {...parts} samples={samples} surveyor={surveyor} />
          <SurveyDialog surveyor={surveyor} />
        </>
      );
    }
    return {
      game,
      ui: Page,
      restart: () => desk.replay(),
      snapshot: () => (desk.timeline.value ? snapshotOf(desk.timeline.value, surveyor.survey.value) : { panels: [] }),
    };
  },
});
