import { describe, expect, test } from 'vitest';
import { Jump, Left, Right, Roll } from '../../../games/runner/actions.ts';
import { Autopilot, setAutopilot } from '../../../games/runner/autopilot.ts';
import { Bumped, Moved, Powers, Score, Shielded } from '../../../games/runner/components.ts';
import { createRunner, snapshotOf, startRun } from '../../../games/runner/game.ts';
import { ROOF } from '../../../games/runner/movement.ts';
import { multiplierOf } from '../../../games/runner/pickups.ts';
import { DEFAULT_RECIPE } from '../../../games/runner/track/maker.ts';
import { HUMAN } from '../../../games/runner/track/route.ts';
import { gameOn } from './fixtures.ts';

describe('movement', () => {
  test.each([
    ['h', Jump, undefined],
    ['h', Roll, 'hurdle'],
    ['h', undefined, 'hurdle'],
    ['b', Roll, undefined],
    ['b', Jump, 'bar'],
    ['b', undefined, 'bar'],
    ['W', Jump, 'wall'],
    ['W', Roll, 'wall'],
    ['W', Left, undefined],
    ['N', Jump, 'train'],
    ['N', Right, undefined],
  ])('%s, met with %o, ends in %s', (mark, action, outcome) => {
    const { runner, runTo, input } = gameOn('', `....${mark}`, '');
    runTo(13);
    if (action) input.press(action);
    runTo(30);
    expect(runner.crashedInto).toBe(outcome);
  });

  test('a ramp leads to the roof, and the runner drops off its end', () => {
    const { runner, runTo } = gameOn('', '..rR###', '');
    runTo(22);
    expect(runner.y).toBe(ROOF);
    runTo(40);
    expect(runner).toMatchObject({ y: 0, crashedInto: undefined });
  });

  test('a held jump is higher than a tapped one', () => {
    const apex = (how) => {
      const { game, runner, input } = gameOn('', '', '');
      input[how](Jump);
      return Math.max(...Array.from({ length: 60 }, () => game.frame(1 / 60) ?? runner.y));
    };
    expect(apex('press')).toBeGreaterThan(apex('tap') + 0.3);
  });

  test('a jump pressed just before landing happens on landing', () => {
    const { game, runner, input } = gameOn('', '', '');
    input.tap(Jump);
    game.play(33 / 60);
    expect(runner.rise).toBeLessThan(0);
    input.tap(Jump);
    game.play(15 / 60);
    expect(runner.y).toBeGreaterThan(0.5);
  });

  test('a late jump off a roof counts, but does not repeat in mid-air', () => {
    const { game, world, runner, runTo, input } = gameOn('', 'rR##', '');
    let jumps = 0;
    world.on(Moved, () => jumps++);
    runTo(16.5);
    do {
      input.tap(Jump);
      game.frame(1 / 60);
    } while (runner.y > 0.5 && jumps < 3);
    expect(jumps).toBe(1);
  });

  test('turning into the side of a train is a bump, which costs the multiplier', () => {
    const { world, runner, runTo, input } = gameOn(`N${'#'.repeat(24)}`, 'o'.repeat(16), '');
    runTo(70);
    expect(multiplierOf(world.single(Score))).toBe(2);
    input.tap(Left);
    runTo(80);
    expect(runner).toMatchObject({ lane: 1, crashedInto: undefined });
    expect(world.single(Score)).toMatchObject({ coins: 32, streak: 0 });
  });
});

describe('powers', () => {
  test.each([
    ['.', 0],
    ['M', 8],
  ])('after "%s", %i coins come from other lanes', (mark, coins) => {
    const { world, runTo } = gameOn('....oo', `.${mark}`, '....oo');
    runTo(40);
    expect(world.single(Score).coins).toBe(coins);
  });

  test.each(['h..', 'W..', 'N##'])('a shield saves the runner from "%s", once', (marks) => {
    const { world, runner, runTo } = gameOn('', `.S..${marks}........b`, '');
    runTo(50);
    expect(runner.crashedInto).toBeUndefined();
    expect(world.single(Powers).shield).toBe(0);
    runTo(80);
    expect(runner.crashedInto).toBe('bar');
  });
});

describe('whole runs', () => {
  test.each([
    { seed: 'one' },
    { seed: 'two' },
    { seed: 'three', rows: 12, traversal: 'shannon' },
    { seed: 'four', rows: 128, traversal: 'random' },
  ])('the autopilot survives ten minutes untouched, at a human pace: %o', (recipe) => {
    const game = createRunner({ ...recipe, autopilot: true });
    const { world } = game;
    const [touches, moves, entities] = [[], [], []];
    for (const event of [Shielded, Bumped]) world.on(event, (detail) => touches.push(detail));
    world.on(Moved, () => moves.push(world.time.ticks));
    for (let minute = 0; minute < 10; minute++) entities.push(game.play(60) ?? world.entities.length);

    expect(snapshotOf(world)).toMatchObject({ alive: true, safeChunks: 0 });
    expect(snapshotOf(world).speed).toBeGreaterThan(24);
    expect(touches).toEqual([]);
    expect(moves.length).toBeGreaterThan(300);
    expect(Math.min(...moves.slice(1).map((tick, index) => tick - moves[index]))).toBeGreaterThanOrEqual(
      HUMAN.reaction,
    );
    expect(Math.max(...entities)).toBeLessThan(500);
  });

  test('a player who does nothing crashes, but never in the first three seconds', () => {
    for (let seed = 0; seed < 30; seed++) {
      const game = createRunner({ seed: String(seed) });
      game.play(3);
      expect(snapshotOf(game.world).alive).toBe(true);
      game.play(90, 10);
      expect(snapshotOf(game.world).alive).toBe(false);
    }
  });

  test('the autopilot has no immunity', () => {
    const { world, runner, runTo } = gameOn('......W', '......W', '......W');
    setAutopilot(world, true);
    runTo(40);
    expect(runner.crashedInto).toBe('wall');
  });

  test('the autopilot can take over at the last moment, and gives way to a key', () => {
    const { world, runner, runTo, input } = gameOn('....W', '....W', '');
    runTo(17);
    setAutopilot(world, true);
    runTo(30);
    expect(runner).toMatchObject({ lane: 2, crashedInto: undefined });
    input.tap(Left);
    runTo(31);
    expect([runner.lane, world.single(Autopilot).engaged]).toEqual([1, false]);
  });

  test('a run is the same at 30, 60 and 144 Hz, and after a restart', () => {
    const [first, ...others] = [30, 60, 144].map((rate) => {
      const game = createRunner({ seed: rate === 60 ? 'another' : 'rates', autopilot: true });
      if (rate === 60) {
        game.play(7);
        startRun(game.world, { ...DEFAULT_RECIPE, seed: 'rates' });
      }
      game.play(60, rate);
      return snapshotOf(game.world);
    });
    expect(first.coins).toBeGreaterThan(0);
    expect(others).toEqual([first, first]);
  });
});
