import { modelFor, overlapModel, Random } from 'collapse-arcade';
import { describe, expect, test } from 'vitest';
import { samples } from '../../assets/gallery.ts';
import { Game } from '../../engine/index.ts';
import { Growth, grow, jumpTo, playOrPause } from '../../games/field/growth.ts';
import { isQuickToRun, LocalPlayback } from '../../games/shared/local-playback.ts';
import { isQuickToLearn, packModel, unpackModel } from '../../games/shared/model-view.ts';
import { pictureOver } from '../../games/shared/pixels.ts';
import { playbackJob } from '../../games/shared/playback-job.ts';
import { RemotePlayback } from '../../games/shared/remote-playback.ts';
import { materialOf, settingsOf } from '../../games/shared/samples.ts';

const sampleCalled = (name) => samples.find(({ id }) => id === name);
const model = overlapModel(sampleCalled('garden').picture, { symmetry: 2, ground: true });
const plan = model.plan({ width: 14, height: 12 });

/** A worker in all but its thread: whatever passes is cloned. */
function standInWorker(most = 2) {
  const newJob = () => playbackJob(most, (options) => ({ plan, problem: plan, options }));
  let job = newJob();
  const worker = {
    crashes: 0,
    failures: [],
    move: undefined,
    async ask(request) {
      if (worker.crashes-- <= 0) return structuredClone(await job(structuredClone(request)));
      job = newJob();
      throw new Error('the worker crashed');
    },
    waitFor: (move) => (worker.move = move),
    fail: (error) => worker.failures.push(error.message),
    open: (options) => RemotePlayback.open(worker, options, model.rules),
    async playTo(playback, position) {
      playback.seek(position);
      playback.work();
      await worker.move;
    },
  };
  return worker;
}

function readingOf({ run, position, furthest, length, latest, decidedAt, contradictions, isOver, isSeeking }) {
  const { wave, status, progress, conflict } = run;
  const { stats, ...result } = run.result();
  const cells = Array.from(decidedAt, (_, cell) =>
    ['optionsAt', 'countAt', 'entropyAt', 'tileAt', 'isWildcardAt'].map((read) => wave[read](cell)).join(' '),
  );
  const playhead = { position, furthest, length, latest, decidedAt, contradictions, isOver, isSeeking };
  return { ...playhead, status, progress, conflict, result, cells, open: wave.openCells, decisions: stats.decisions };
}

function localAt(options, ...positions) {
  const local = new LocalPlayback(plan, options);
  for (const position of positions) {
    local.seek(position);
    local.work();
  }
  return local;
}

describe('a playback in a worker', () => {
  test.each([
    { seed: 1 },
    { seed: 2, traversal: 'random', propagation: 'neighbours', onStuck: 'stop' },
    { seed: 3, traversal: 'random', propagation: 'neighbours', onStuck: 'wildcard', wildcard: 0 },
  ])('reads as one on the page wherever it is sent, with %o', async (options) => {
    const worker = standInWorker();
    const remote = await worker.open(options);
    const shown = remote.run.wave.tiles();
    remote.onChange((cell) => (shown[cell] = remote.run.wave.tileAt(cell)));
    expect(readingOf(remote)).toEqual(readingOf(localAt(options)));
    const positions = [1, 2, 9, 4, 0, Infinity, 3];
    for (const [at, position] of positions.entries()) {
      await worker.playTo(remote, position);
      const local = localAt(options, ...positions.slice(0, at + 1));
      expect(readingOf(remote)).toEqual(readingOf(local));
      expect([remote.rewinds, remote.isReturning, shown]).toEqual([local.rewinds, false, local.run.wave.tiles()]);
    }
  });

  test('keeps the field’s pace when frames have several ticks', async () => {
    const worker = standInWorker();
    const playback = await worker.open({ seed: 1 });
    const game = new Game({ systems: { fixedUpdate: [grow] } });
    game.world.spawn('Field', Growth({ playback, speed: 60, hasBudget: false }));
    for (const seconds of [1 / 20, 1 / 60]) {
      game.frame(seconds);
      await worker.move;
    }
    expect(playback.position).toBe(4);
  });

  test('halted in mid-move, stays where that move ends', async () => {
    const worker = standInWorker();
    const remote = await worker.open({ seed: 1 });
    remote.seek(2);
    remote.work();
    remote.halt();
    await worker.move;
    expect([remote.position, remote.isSeeking]).toEqual([2, false]);
  });

  test('played in the middle of a jump, goes on from where that move ends', async () => {
    const worker = standInWorker();
    const playback = await worker.open({ seed: 1 });
    const game = new Game({ systems: { fixedUpdate: [grow] } });
    const growth = game.world.add(game.world.spawn('Field'), Growth({ playback, speed: 60, hasBudget: false }));
    jumpTo(growth, 5);
    game.frame(1 / 60);
    playOrPause(growth);
    for (let frame = 0; frame < 2; frame++) {
      game.frame(1 / 60);
      await worker.move;
    }
    expect(playback.position).toBeGreaterThan(5);
    expect(playback.rewinds).toBe(0);
  });

  test('stopped on its way back, is shown where it stands, as is one on the page', async () => {
    const worker = standInWorker();
    const { ask } = worker;
    const remote = await worker.open({ seed: 1 });
    await worker.playTo(remote, 6);
    // With no time to spare, a move is one step.
    worker.ask = (request) => ask({ ...request, ms: 0 });
    for (const playback of [remote, localAt({ seed: 1 }, 6)]) {
      playback.seek(4);
      playback.work(0);
      await worker.move;
      expect([playback.position, playback.isReturning]).toEqual([1, true]);
      playback.halt();
      expect(playback.isReturning).toBe(false);
    }
  });

  test('goes on after its worker has crashed, or has dropped it for newer runs', async () => {
    const worker = standInWorker(1);
    const remote = await worker.open({ seed: 1 });
    await worker.playTo(remote, 1);
    worker.crashes = 1;
    await worker.playTo(remote, 2);
    await worker.open({ seed: 2 });
    await worker.playTo(remote, 3);
    expect(readingOf(remote)).toEqual(readingOf(localAt({ seed: 1 }, 3)));
    expect([remote.rewinds, worker.failures]).toEqual([2, []]);
  });

  test('says once that its worker keeps crashing, and stands still', async () => {
    const worker = standInWorker();
    const remote = await worker.open({ seed: 1 });
    worker.crashes = Infinity;
    await worker.playTo(remote, 1);
    await worker.playTo(remote, 2);
    expect([remote.position, remote.isSeeking, worker.failures]).toEqual([0, false, ['the worker crashed']]);
  });
});

describe('the page', () => {
  test('learns and runs the meadow itself, and leaves many pixels, patterns or cells to a worker', async () => {
    const meadow = sampleCalled('meadow');
    const material = await materialOf(meadow);
    const random = new Random(1);
    const noise = {
      ...material,
      picture: pictureOver(
        new Uint32Array(400).map(() => random.below(2 ** 32)),
        20,
      ),
    };
    const large = { ...material, picture: pictureOver(new Uint32Array(256 * 256), 256) };
    expect([material, large].map((one) => isQuickToLearn(one, settingsOf(meadow)))).toEqual([true, false]);
    expect([1, 8].map((symmetry) => isQuickToLearn(noise, { symmetry }))).toEqual([true, false]);
    expect([isQuickToRun(625, 4), isQuickToRun(128 * 128, 4), isQuickToRun(9, 3000)]).toEqual([true, false, false]);
  });

  test.each(['farm', 'dungeon'])('sees the same tiles in a packed model of the %s', async (name) => {
    const whole = modelFor(await materialOf(sampleCalled(name)), settingsOf(sampleCalled(name)));
    const seenIn = ({ kind, rules, possibleBlocks, pictureOf }) => {
      const pictures = rules.names.map((_, tile) => Object.values(pictureOf(tile)).join());
      return { kind, rules, possibleBlocks, pictures };
    };
    expect(seenIn(unpackModel(structuredClone(packModel(whole))))).toEqual(seenIn(whole));
  });
});
