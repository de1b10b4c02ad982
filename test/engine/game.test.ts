import { describe, expect, test, vi } from 'vitest';
import { Game, moveBodies, Rigidbody, SceneManager, Scope, Transform } from '../../engine/index.ts';

function loggingGame() {
  const log = [];
  const phases = ['render', 'lateUpdate', 'update', 'fixedUpdate', 'input'];
  const systems = Object.fromEntries(phases.map((phase) => [phase, [() => log.push(phase)]]));
  return { log, game: new Game({ systems }) };
}

describe('the clock', () => {
  test('a slow frame runs several ticks, then each other phase once', () => {
    const { game, log } = loggingGame();
    game.frame(1 / 30);
    expect(log).toEqual(['input', 'fixedUpdate', 'input', 'fixedUpdate', 'update', 'lateUpdate', 'render']);
  });

  test('a thrown ball is in the same place at 30, 60 and 144 frames a second', () => {
    const [slow, ...others] = [30, 60, 144].map((rate) => {
      const game = new Game({ systems: { fixedUpdate: [moveBodies] } });
      const ball = game.world.spawn('Ball', Transform(), Rigidbody({ velocityX: 7, velocityY: -50, gravity: 10 }));
      game.play(10, rate);
      return { ticks: game.world.time.ticks, ...game.world.get(ball, Transform) };
    });
    expect(slow).toMatchObject({ ticks: 600, x: expect.closeTo(70) });
    expect(others).toEqual([slow, slow]);
  });

  test('elapsed time moves evenly between ticks', () => {
    const game = new Game();
    for (let frame = 1; frame <= 10; frame++) {
      game.frame(1 / 144);
      expect(game.world.time.elapsed).toBeCloseTo(frame / 144, 9);
    }
  });

  test.each([
    [0, 0],
    [0.5, 30],
    [2, 120],
  ])('a second at time scale %d is %d ticks', (scale, ticks) => {
    const game = new Game();
    game.world.time.scale = scale;
    game.play(1);
    expect(game.world.time.ticks).toBe(ticks);
  });

  test('coming back to a tab after a minute does not play that minute', () => {
    const game = new Game();
    game.frame(60);
    expect(game.world.time.ticks).toBe(6);
  });

  test('a paused game only moves its camera and draws', () => {
    const { game, log } = loggingGame();
    game.paused = true;
    game.frame(1 / 60);
    expect(log).toEqual(['lateUpdate', 'render']);
  });

  test('stepping waits for work, even work that fails, and draws once', async () => {
    const { game, log } = loggingGame();
    const work = async () => {
      await new Promise((resolve) => setTimeout(resolve));
      log.push('work');
      throw new Error('failed');
    };
    game.addSystems({ fixedUpdate: [(world) => world.time.ticks === 0 && world.waitFor(work())] });
    await game.step(2);
    expect(log.filter((entry) => /fixed|work|render/.test(entry))).toEqual([
      'fixedUpdate',
      'work',
      'fixedUpdate',
      'render',
    ]);
  });

  test('the draw after a step waits for the work that its last update began', async () => {
    const log = [];
    const work = () => new Promise((resolve) => setTimeout(resolve)).then(() => log.push('work'));
    await new Game({
      systems: { fixedUpdate: [(world) => world.waitFor(work())], render: [() => log.push('render')] },
    }).step(2);
    expect(log).toEqual(['work', 'work', 'render']);
  });

  test('profiling charges each system for its own time', () => {
    let now = 0;
    const clock = vi.spyOn(performance, 'now').mockImplementation(() => now);
    const game = new Game({ systems: { fixedUpdate: [() => (now += 2)], render: [() => (now += 5)] } });
    game.frame(1 / 60);
    game.profiling = true;
    game.frame(1 / 30);
    clock.mockRestore();
    expect(game.timings.map(({ ms }) => ms)).toEqual([4, 5]);
  });
});

describe('scenes', () => {
  test('leaving runs every clean-up, last first, even when one throws', () => {
    const scope = new Scope();
    const log = [];
    scope.onLeave(() => log.push('first'));
    scope.onLeave(() => JSON.parse('{'));
    scope.onLeave(() => log.push('last'));
    expect(() => scope.leave()).toThrow(AggregateError);
    scope.onLeave(() => log.push('late'));
    expect(log).toEqual(['last', 'first', 'late']);
    expect(scope.signal.aborted).toBe(true);
  });

  test('loading a scene frees the one before, and stops its systems', async () => {
    const scenes = new SceneManager();
    const { game, log } = loggingGame();
    const first = await scenes.load((scope) => ({ game, scope }));
    await scenes.load(() => {
      expect(first.scope.left).toBe(true);
      return { game: new Game() };
    });
    game.frame(1);
    expect(log).toEqual([]);
    expect(game.world.entities).toEqual([]);
  });

  test('a slow scene that is overtaken is freed, and never becomes current', async () => {
    const scenes = new SceneManager();
    const freed = vi.fn();
    const slow = scenes.load(async (scope) => {
      await new Promise((resolve) => setTimeout(resolve));
      scope.onLeave(freed);
      return { game: new Game() };
    });
    const quick = await scenes.load(() => ({ game: new Game() }));
    expect(await slow).toBeUndefined();
    expect(scenes.current).toBe(quick);
    expect(freed).toHaveBeenCalledOnce();
  });

  test('a scene that fails to start is freed', async () => {
    const freed = vi.fn();
    const loading = new SceneManager().load((scope) => {
      scope.onLeave(freed);
      throw new Error('no art');
    });
    await expect(loading).rejects.toThrow('no art');
    expect(freed).toHaveBeenCalledOnce();
  });
});
