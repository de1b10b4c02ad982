import { solve } from 'collapse-arcade';
import { describe, expect, it } from 'vitest';
import {
  Comparison,
  createComparison,
  Finish,
  PlayOrPause,
  RunEnded,
  StepBack,
  StepOn,
} from '../../../games/compare/game.ts';
import { jobs } from '../../../games/compare/jobs.ts';
import { fitCamera } from '../../../games/compare/lens.ts';
import { COMPARED } from '../../../games/compare/recipe.ts';
import { playHere, Timeline } from '../../../games/compare/timeline.ts';
import { RemotePlayback } from '../../../games/shared/remote-playback.ts';
import { NAIVE, recipeOf } from './fixtures.ts';

async function start(id, choices) {
  const game = createComparison({ hasBudget: false });
  const timeline = playHere(await recipeOf(id, choices));
  game.world.single(Comparison).timeline = timeline;
  const press = (action) => {
    game.world.input.tap(action);
    game.play(1 / 60);
  };
  return { game, timeline, press };
}

const tilesOf = ({ playbacks }) => playbacks.map(({ run }) => run.wave.tiles());
const stateOf = (timeline) => [tilesOf(timeline), timeline.figures.map(({ ms, ...figures }) => figures)];
const outcomesOf = ({ figures }) => figures.map(({ outcome }) => outcome);

describe('the timeline', () => {
  it.each([30, 144])(
    'holds the four to one step at %i frames a second, and ends with the tiles of solve',
    async (fps) => {
      const { game, timeline } = await start('meadow');
      game.play(1, fps);
      expect(timeline.figures.map(({ step }) => step)).toEqual([120, 120, 120, 120]);
      game.play(5, fps);
      const { problem, options } = timeline.recipe;
      expect(tilesOf(timeline)).toEqual(COMPARED.map((traversal) => solve(problem, { ...options, traversal }).tiles));
      expect(timeline).toMatchObject({ isPlaying: false, isOver: true, position: timeline.length });
    },
  );

  it('comes back to the same tiles and figures, across repairs and on the smallest budget', async () => {
    const { timeline } = await start('farm', { propagation: 'neighbours' });
    const visit = (step, budget) => {
      timeline.jumpTo(step);
      while (timeline.isJumping) timeline.work(budget);
      return stateOf(timeline);
    };
    const first = visit(200, Infinity);
    expect(visit(Infinity, Infinity)).not.toEqual(first);
    expect(timeline.figures[2].repairs).toBeGreaterThan(0);
    expect(visit(200, 0)).toEqual(first);
  });

  it('steps, pauses, finishes and replays by key, and never leaves its ends', async () => {
    const { game, timeline, press } = await start('meadow');
    press(StepBack);
    expect(timeline).toMatchObject({ position: 0, isPlaying: false });
    press(StepOn);
    game.play(0.5);
    expect(timeline.position).toBe(1);
    press(Finish);
    const end = timeline.position;
    press(StepOn);
    expect(timeline.position).toBe(end);
    press(StepBack);
    expect(timeline).toMatchObject({ position: end - 1, isOver: false });
    press(StepOn);
    press(PlayOrPause);
    game.play(0.5);
    expect(timeline).toMatchObject({ position: 60, isPlaying: true });
  });

  it('leaves a stuck run waiting while the others go on, and tells of each end once', async () => {
    const { game, timeline } = await start('meadow', NAIVE);
    const ends = [];
    game.world.on(RunEnded, (outcome) => ends.push(outcome));
    game.play(7);
    expect(outcomesOf(timeline)).toEqual(['done', 'done', 'stuck', 'done']);
    expect(ends).toEqual(['stuck', 'done']);
  });

  it('plays, ends and jumps the same with its runs in a worker', async () => {
    const [here, there] = [await start('meadow', NAIVE), await start('meadow', NAIVE)];
    const { recipe } = here.timeline;
    const { world } = there.game;
    const remote = { ask: jobs.play, waitFor: (move) => world.waitFor(move), fail: expect.unreachable };
    const order = { sample: recipe.sample, choices: recipe.choices, key: 'meadow' };
    const opening = COMPARED.map((traversal) =>
      RemotePlayback.open(remote, { ...order, traversal }, recipe.model.rules),
    );
    there.timeline = world.single(Comparison).timeline = new Timeline(recipe, await Promise.all(opening));
    const stories = [];
    for (const { game, timeline } of [here, there]) {
      const story = [];
      game.world.on(RunEnded, (outcome) => story.push(outcome));
      for (const [action, ticks] of [
        [undefined, 20],
        [StepBack, 1],
        [Finish, 1],
        [PlayOrPause, 420],
      ]) {
        if (action) game.world.input.tap(action);
        await game.step(ticks);
        const { position, isJumping, isPlaying, figures } = timeline;
        story.push({ position, isJumping, isPlaying, figures: figures.map(({ ms, ...rest }) => rest) });
      }
      stories.push(story);
    }
    expect(stories[0]).toContain('done');
    expect(stories[1]).toEqual(stories[0]);
  });

  it('hurries a run that would never end, and gives it up at the limit', async () => {
    const { game, timeline } = await start('meadow', { ...NAIVE, onStuck: 'restart' });
    game.play(25);
    expect(outcomesOf(timeline)).toEqual(['done', 'done', 'gave up', 'done']);
    expect(timeline).toMatchObject({ position: 12_000, length: 12_000, isPlaying: false });
  });

  it('fills stuck cells with the commonest tile when no wildcard is named', async () => {
    const { timeline, press } = await start('meadow', { ...NAIVE, onStuck: 'wildcard' });
    press(Finish);
    const { wildcards, tiles } = timeline.playbacks[2].run.result();
    expect(new Set(wildcards.map((cell) => timeline.recipe.model.rules.names[tiles[cell]]))).toEqual(
      new Set(['grass']),
    );
  });
});

it('fits the camera to a pane, and keeps it from looking past the edge', () => {
  const { camera } = createComparison({ hasBudget: false });
  const pane = { x: 10, y: 10, width: 200, height: 200 };
  Object.assign(camera, { bounds: { x: 0, y: 0, width: 50, height: 100 }, x: 999, y: 999, zoom: 0.1 });
  fitCamera(camera, pane);
  expect(camera).toMatchObject({ x: 25, y: 50, zoom: 2 });
  Object.assign(camera, { framed: undefined, x: -5, y: 999, zoom: 10 });
  fitCamera(camera, pane);
  expect(camera).toMatchObject({ x: 10, y: 90, zoom: 10 });
});
