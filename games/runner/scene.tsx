import './ui/runner.css';
import { signal } from '@preact/signals';
import { JobClient, randomSeed } from 'collapse-arcade';
import { integer, minValue, number, pipe } from 'valibot';
import art from '../../assets/built/art/runner.ts';
import sounds from '../../assets/built/sound/runner.ts';
import { AudioSource, playSound, type World } from '../../engine/index.ts';
import { warmUpSolver } from '../shared/warm-up.ts';
import { defineScene, messageOf, notify, SmallRecord } from '../shell/index.ts';
import { NewTrack, Retry, ShowCosts } from './actions.ts';
import { setAutopilot } from './autopilot.ts';
import { Crashed, Runner, Score, Started, TookOver } from './components.ts';
import { createRunner, snapshotOf, startRun } from './game.ts';
import { spec } from './settings.ts';
import { abandonJob, type Remote, Supply, setGeneration, WorkerFailed } from './track/supply.ts';
import type { TrackJobs } from './track/worker.ts';
import { Costs, recordFrames } from './ui/costs.tsx';
import { GeneratorPanel } from './ui/panel.tsx';
import { RETRY_GUARD_TICKS, Result } from './ui/result.tsx';
import { Banner, Scoreboard, Switches } from './ui/status.tsx';
import { addView } from './view/view.ts';

const bestScore = new SmallRecord({
  key: 'runner.best',
  label: 'best runner score',
  version: 1,
  schema: pipe(number(), integer(), minValue(0)),
});

export default defineScene({
  settings: spec,
  pausesOnBlur: true,
  async start({ scope, stage, audio, settings, onChange }) {
    await Promise.all([stage.textures.load({ runner: art }), warmUpSolver()]);
    audio.load({ runner: sounds });
    const jobs = new JobClient<TrackJobs>(
      () => new Worker(new URL('./track/worker.ts', import.meta.url), { type: 'module' }),
    );
    const remote: Remote = (order) => jobs.run('chunk', order);
    const { seed, chunk, traversal, generation, autopilot, costs } = settings;
    const recipe = () => ({ seed: seed.value, rows: chunk.value, traversal: traversal.value });
    const game = createRunner({ ...recipe(), autopilot: autopilot.value, generation: generation.value, remote });
    const { world } = game;
    const supply = world.single(Supply);
    scope.onLeave(() => {
      abandonJob(supply);
      jobs.dispose();
    });

    const restart = () => startRun(world, recipe());
    const newTrack = () => {
      seed.value = randomSeed();
    };
    onChange([seed, chunk, traversal], restart);
    onChange([generation], () => setGeneration(supply, generation.value));
    onChange([autopilot], () => {
      if (autopilot.value && world.single(Runner).crashedInto) restart();
      setAutopilot(world, autopilot.value);
    });
    world.on(TookOver, () => {
      autopilot.value = false;
    });
    world.on(WorkerFailed, (error) => {
      generation.value = 'sliced';
      notify(`The track is now made in time slices, because ${messageOf(error)}.`, 'problem');
    });

    const best = signal({ score: bestScore.read() ?? 0, isNew: false });
    const music = world.add(world.spawn('Music'), AudioSource({ sound: 'runner/tune', music: true }));
    world.on(Crashed, () => {
      const { points, assisted } = world.single(Score);
      const before = Math.max(best.value.score, bestScore.read() ?? 0);
      const isNew = !assisted && Math.floor(points) > before;
      best.value = { score: isNew ? Math.floor(points) : before, isNew };
      music.playing = false;
      if (!isNew) return;
      bestScore.write(best.value.score);
      playSound(world, 'runner/record');
    });
    world.on(Started, () => Object.assign(music, { playing: true }));

    function readMenuKeys({ input }: World): void {
      if (input.pressed(ShowCosts)) costs.value = !costs.value;
      if (world.single(Runner).ticksSinceCrash < RETRY_GUARD_TICKS) return;
      if (input.pressed(NewTrack)) newTrack();
      else if (input.pressed(Retry)) restart();
    }
    game.addSystems({ update: [readMenuKeys] });
    addView(game, stage, scope);
    const frames = recordFrames(game);

    const ui = () => (
      <>
        <Scoreboard world={world} best={best} />
        <Switches settings={settings} />
        <Banner world={world} hasRoomForHints={!costs.value} />
        {costs.value && <Costs world={world} frames={frames} />}
        {costs.value && <GeneratorPanel settings={settings} />}
        <Result world={world} best={best} onRetry={restart} onNewTrack={newTrack} />
      </>
    );
    return { game, ui, restart, snapshot: () => ({ ...snapshotOf(world), best: best.value.score }) };
  },
});
