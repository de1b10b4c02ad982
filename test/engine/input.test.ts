import { describe, expect, test } from 'vitest';
import { action, Game } from '../../engine/index.ts';
import { Gestures } from '../../engine/input/gestures.ts';
import { Input } from '../../engine/input/input.ts';

const Jump = action('Jump');

function countingGame() {
  const seen = { ticks: 0, frames: 0 };
  const counter = (name) => (world) => {
    seen[name] += Number(world.input.pressed(Jump));
  };
  const game = new Game({ systems: { fixedUpdate: [counter('ticks')], update: [counter('frames')] } });
  return { seen, game, input: game.world.input };
}

describe('actions', () => {
  test.each([30, 60, 144])('at %d frames a second, one tick and one frame see each tap', (rate) => {
    const { game, seen, input } = countingGame();
    for (let taps = 0; taps < 7; taps++) {
      input.tap(Jump);
      game.play(0.09, rate);
    }
    expect(seen).toEqual({ ticks: 7, frames: 7 });
  });

  test('a press made while paused is not kept for later', () => {
    const { game, seen, input } = countingGame();
    game.paused = true;
    input.tap(Jump);
    game.play(0.1);
    game.paused = false;
    game.play(0.1);
    expect(seen).toEqual({ ticks: 0, frames: 0 });
  });

  test('an action is held until its last holder lets go', () => {
    const input = new Input();
    input.press(Jump, 'Space');
    input.press(Jump, 'pad a');
    input.releaseAll('Space');
    expect([input.held(Jump), input.released(Jump)]).toEqual([true, false]);
    input.releaseAll();
    expect([input.held(Jump), input.released(Jump)]).toEqual([false, true]);
  });
});

describe('gestures', () => {
  function touch(play) {
    const names = ['press', 'tap', 'swipeLeft', 'swipeRight', 'swipeUp', 'swipeDown'];
    const actions = names.map((name) => action(name, { gestures: [name] }));
    const input = new Input();
    play(new Gestures(input, actions));
    const labels = (state) => actions.filter((each) => input[state](each)).map(({ label }) => label);
    return { pressed: labels('pressed'), held: labels('held'), ...input.pointer };
  }

  const stroke = (...points) =>
    touch((gestures) => {
      gestures.down(1, { x: 0, y: 0 });
      for (const [x, y] of points) gestures.move(1, { x, y });
      gestures.up(1);
    });

  test('a shaky finger still taps, and drags nothing', () => {
    expect(stroke([3, -4])).toMatchObject({ pressed: ['press', 'tap'], held: [], dragX: 0 });
  });

  test('a drag that comes back to its start is no tap', () => {
    expect(stroke([15, 0], [0, 0]).pressed).toEqual(['press']);
  });

  test.each([
    ['swipeLeft', -30, 9],
    ['swipeRight', 30, -9],
    ['swipeUp', 9, -30],
    ['swipeDown', -9, 30],
  ])('%s fires alone, wherever the finger goes next', (name, x, y) => {
    expect(stroke([x, y], [200, 200])).toMatchObject({ pressed: ['press', name], dragX: 200, dragY: 200 });
  });

  test('two fingers zoom about their middle, and neither tap nor swipe', () => {
    const pinch = touch((gestures) => {
      gestures.down(1, { x: 100, y: 50 });
      gestures.down(2, { x: 200, y: 50 });
      gestures.move(1, { x: 50, y: 50 });
      gestures.move(2, { x: 250, y: 50 });
      gestures.up(1);
      gestures.up(2);
    });
    expect(pinch).toMatchObject({ pressed: ['press'], held: [], zoom: 2, x: 150, panX: 0, down: false });
  });
});
