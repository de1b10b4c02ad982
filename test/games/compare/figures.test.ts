import { solve } from 'collapse-arcade';
import { describe, expect, it } from 'vitest';
import { palette } from '../../../assets/palette.ts';
import { jobs } from '../../../games/compare/jobs.ts';
import { COMPARED } from '../../../games/compare/recipe.ts';
import { shareError, sharesOfTiles } from '../../../games/compare/shares.ts';
import { msAt } from '../../../games/compare/stopwatch.ts';
import { summarise } from '../../../games/compare/survey.ts';
import { playHere } from '../../../games/compare/timeline.ts';
import { HEAT_MAPS, paintHeat } from '../../../games/compare/views.ts';
import { NAIVE, recipeOf } from './fixtures.ts';

async function timelineAt(step, id, choices) {
  const timeline = playHere(await recipeOf(id, choices));
  timeline.jumpTo(step);
  timeline.work();
  return timeline;
}

const context = { pause: async () => {}, report: () => {} };

describe('the figures under a panel', () => {
  it('count decided cells only, and halve the summed differences', () => {
    const shares = sharesOfTiles(Int32Array.of(0, 0, -1, 0, 2), 3);
    expect([...shares]).toEqual([0.75, 0, 0.25]);
    expect(shareError(shares, Float64Array.of(0.5, 0.25, 0.25))).toBe(0.25);
    expect(sharesOfTiles(Int32Array.of(-1, -1), 3)).toBeUndefined();
  });

  it('are those of an unwatched run, against the shares of the picture itself', async () => {
    const { figures, recipe } = await timelineAt(Infinity, 'meadow', { propagation: 'neighbours' });
    const inSample = [0, 1, 2, 3].map((tile) => recipe.model.sample.tiles.filter((each) => each === tile).length / 100);
    expect([...recipe.shares]).toEqual(inSample);
    for (const { traversal, decisions, contradictions, shares } of figures) {
      const { stats, tiles } = solve(recipe.problem, { ...recipe.options, traversal });
      expect(stats).toMatchObject({ decisions, contradictions });
      expect(shares[0]).toBe(tiles.filter((tile) => tile === 0).length / 600);
    }
    expect(figures[2].contradictions).toBeGreaterThan(0);
  });

  it('come within 0.03 of the meadow at 64×64 with match shares on, and not without', async () => {
    const errorsWith = async (matchShares) =>
      (await timelineAt(Infinity, 'meadow', { size: [64, 64], matchShares })).figures.map(
        ({ shareError }) => shareError,
      );
    expect(Math.max(...(await errorsWith(true)))).toBeLessThan(0.03);
    expect(Math.min(...(await errorsWith(false)))).toBeGreaterThan(0.1);
  });

  it.each(['repair', 'restart', 'stop'])('take their time from runs of the same length, under %s', async (onStuck) => {
    const timeline = await timelineAt(Infinity, 'farm', { ...NAIVE, onStuck });
    timeline.timings = await jobs.time(timeline.recipe, context);
    expect(timeline.timings.map(({ length }) => length)).toEqual(timeline.figures.map(({ step }) => step));
    for (const [at, { ms, step }] of timeline.figures.entries()) {
      expect(ms).toBeCloseTo(timeline.timings[at].laps.at(-1), 9);
      expect(msAt(timeline.timings[at], step / 2)).toBeLessThan(ms);
    }
  });

  it('are refused, with the cause, for an output too large to grow four times', async () => {
    await expect(recipeOf('islands', { size: [128, 128] })).rejects.toThrow('128×128 is too large');
  });
});

describe('the heat maps', () => {
  const measure = (view, playback) =>
    Array.from(playback.decidedAt, (_, cell) => HEAT_MAPS[view].measure(playback)(cell));

  it('show entropy falling just ahead of a scanline', async () => {
    const places = measure('entropy', (await timelineAt(100, 'meadow', NAIVE)).playbacks[0]);
    expect(places.slice(0, 100)).toEqual(Array(100).fill(-1));
    for (const place of places.slice(100, 120)) expect(place > -1 && place < 0.9).toBe(true);
    for (const place of places.slice(120)) expect(place).toBeCloseTo(1, 3);
  });

  it('show the order of rows and of columns, from one end of the ramp to the other', async () => {
    const { playbacks } = await timelineAt(Infinity, 'meadow', { ...NAIVE, size: [3, 2] });
    const sixths = (playback) => measure('order', playback).map((place) => Math.round(place * 6));
    expect(sixths(playbacks[0])).toEqual([1, 2, 3, 4, 5, 6]);
    expect(sixths(playbacks[1])).toEqual([1, 3, 5, 2, 4, 6]);
    const colours = [];
    paintHeat(HEAT_MAPS.order, playbacks[0], { setCell: (_, colour) => colours.push(colour) });
    expect(colours.at(-1)).toBe(palette.butter);
  });

  it('mark the cell where a run stuck, and no other', async () => {
    const random = (await timelineAt(Infinity, 'meadow', NAIVE)).playbacks[2];
    const marked = measure('contradictions', random).flatMap((place, cell) => (place >= 0 ? cell : []));
    expect(marked).toEqual([random.run.conflict.cell]);
  });
});

describe('a survey', () => {
  it('reports a hundred rounds, whose finishes are those of solve', async () => {
    const recipe = await recipeOf('meadow', { ...NAIVE, size: [8, 8] });
    const reported = [];
    const rounds = await jobs.survey(recipe, { ...context, report: (round) => reported.push(round) });
    expect(reported).toEqual(rounds);
    const finishes = (traversal) =>
      rounds.filter((_, at) => solve(recipe.problem, { ...NAIVE, traversal, seed: `7-${at + 1}` }).status === 'done')
        .length;
    expect(summarise(rounds)).toMatchObject(
      COMPARED.map((traversal) => ({ runs: 100, finished: finishes(traversal) })),
    );
    expect(finishes('random') % 100).toBeGreaterThan(0);
  });

  it('takes the median time of all runs, and the median error of the finished ones', () => {
    const round = (ms, shareError) => Object.fromEntries(COMPARED.map((traversal) => [traversal, { ms, shareError }]));
    const [summary] = summarise([round(90, 0.25), round(1, null), round(2, 0.75)]);
    expect(summary).toEqual({ traversal: 'horizontal', runs: 3, finished: 2, ms: 2, shareError: 0.5 });
    expect(summarise([])[0]).toMatchObject({ runs: 0, ms: null, shareError: null });
  });
});
