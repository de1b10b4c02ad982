import { afterEach, describe, expect, test, vi } from 'vitest';
import { InTurn } from '../../games/shared/in-turn.tsx';
import { Pacer } from '../../games/shared/pacer.ts';
import { Turns } from '../../games/shared/turns.ts';

afterEach(() => {
  vi.useRealTimers();
  vi.unstubAllGlobals();
});

/** Animation frames by hand. `next` runs one, and gives what was logged in it. */
function handFrames() {
  const frames = {
    asked: [],
    log: [],
    job: (name) => () => frames.log.push(name),
    next() {
      for (const serve of frames.asked.splice(0)) serve();
      return frames.log.splice(0);
    },
    rest() {
      const logs = [];
      while (frames.asked.length > 0) logs.push(frames.next());
      return logs;
    },
  };
  vi.stubGlobal('requestAnimationFrame', (serve) => frames.asked.push(serve));
  return frames;
}

describe('turns', () => {
  test('give each job a frame, longest waiting first, and then ask for no more frames', () => {
    const frames = handFrames();
    const turns = new Turns();
    const [a, b, c, d] = [...'abcd'].map(frames.job);
    for (const job of [a, b, a, c, d]) turns.add(job);
    turns.remove(c);
    expect([frames.log.length, frames.next()]).toEqual([0, ['a']]);
    turns.add(a);
    expect(frames.rest()).toEqual([['b'], ['d'], ['a']]);
    turns.add(b);
    expect(frames.rest()).toEqual([['b']]);
  });

  test('can serve several in a frame', () => {
    const frames = handFrames();
    const turns = new Turns(2);
    for (const name of 'abc') turns.add(frames.job(name));
    expect(frames.rest()).toEqual([['a', 'b'], ['c']]);
  });

  test('go on after a job that throws, and one that asks again waits behind the others', () => {
    const frames = handFrames();
    const turns = new Turns();
    turns.add(() => {
      turns.add(frames.job('again'));
      throw new Error('on purpose');
    });
    turns.add(frames.job('other'));
    expect(frames.next).toThrow('on purpose');
    expect(frames.rest()).toEqual([['other'], ['again']]);
  });
});

describe('a card in turn', () => {
  /** Takes the component through Preact's life cycle, and logs what each later render shows. */
  function cards() {
    const frames = handFrames();
    function mount(children, waits) {
      const card = new InTurn({ children, waits });
      card.forceUpdate = () => frames.log.push(card.render());
      const first = card.render();
      card.componentDidMount();
      function update(children, waits) {
        const renders = card.shouldComponentUpdate({ children, waits });
        card.props = { children, waits };
        if (renders) card.forceUpdate();
      }
      return { first, update, unmount: () => card.componentWillUnmount() };
    }
    return { frames, mount };
  }

  test('is empty until its turn, and then shows only its latest children', () => {
    const { frames, mount } = cards();
    const [a, b] = [mount('a1', true), mount('b1', true)];
    b.update('b2', true);
    b.update('b3', true);
    expect([a.first, b.first, frames.rest()]).toEqual([null, null, [['a1'], ['b3']]]);
  });

  test('that waits once follows every change after it has appeared', () => {
    const { frames, mount } = cards();
    const card = mount('a1', 'once');
    card.update('a2', 'once');
    expect([card.first, frames.rest()]).toEqual([null, [['a2']]]);
    card.update('a3', 'once');
    expect([frames.log.splice(0), frames.rest()]).toEqual([['a3'], []]);
  });

  test('shows at once unless it waits, and gives up its turn on doing so or on leaving', () => {
    const { frames, mount } = cards();
    const [a, b, c] = [mount('a1', false), mount('b1', true), mount('c1', true)];
    a.update('a2', true);
    b.update('b2', false);
    c.unmount();
    expect([a.first, frames.log.splice(0), frames.rest()]).toEqual(['a1', ['b2'], [['a2']]]);
  });
});

test('a pacer passes on the first value at once, the latest after each gap, and the last when flushed', () => {
  vi.useFakeTimers();
  const taken = [];
  const pacer = new Pacer(100, (value) => taken.push(value));
  for (const value of [1, 2, 3]) pacer.offer(value);
  expect(taken).toEqual([1]);
  vi.advanceTimersByTime(200);
  expect([taken, vi.getTimerCount()]).toEqual([[1, 3], 0]);
  for (const value of [4, 5]) pacer.offer(value);
  pacer.flush();
  expect([taken, vi.getTimerCount()]).toEqual([[1, 3, 4, 5], 0]);
});
