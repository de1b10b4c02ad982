import { describe, expect, test } from 'vitest';
import {
  BoxCollider,
  colliderBounds,
  component,
  Game,
  gameEvent,
  Rigidbody,
  Transform,
  World,
  worldPose,
} from '../../engine/index.ts';

const Bag = component('Bag', () => ({ coins: 0, items: [] }));

describe('entities', () => {
  test('a reused number inherits nothing from the entity that had it', () => {
    const world = new World();
    const first = world.spawn('First', Bag({ coins: 5 }), Transform());
    world.get(first, Bag).items.push('key');
    world.destroy(first);
    world.flush();
    const second = world.spawn('Second', Bag());
    expect(second).toBe(first);
    expect(world.get(second, Bag)).toEqual({ coins: 0, items: [] });
    expect(world.query(Transform)).toEqual([]);
  });

  test('two worlds keep their data apart', () => {
    const worlds = [new World(), new World()];
    for (const [coins, world] of worlds.entries()) world.spawn('Bag', Bag({ coins }));
    expect(worlds.map((world) => world.single(Bag).coins)).toEqual([0, 1]);
  });

  test('a query can be walked to its end while entities are destroyed, changed and queried', () => {
    const world = new World();
    const spawned = Array.from({ length: 6 }, () => world.spawn('Bag', Bag()));
    const visited = [];
    for (const entity of world.query(Bag)) {
      visited.push(entity);
      if (entity % 2) world.destroy(entity);
      else world.remove(entity, Bag);
      expect(world.query(Bag)).not.toContain(entity);
    }
    expect(visited).toEqual(spawned);
  });

  test('a destroyed entity stays readable until the tick ends, and then takes its descendants with it', () => {
    const game = new Game();
    const { world } = game;
    const parent = world.spawn('Parent', Transform(), Bag({ coins: 3 }));
    const child = world.spawn('Child', Transform({ parent }));
    world.spawn('Grandchild', Transform({ parent: child }));
    const bystander = world.spawn('Bystander', Transform());
    world.destroy(parent);
    expect(world.exists(parent)).toBe(false);
    expect(world.get(parent, Bag).coins).toBe(3);
    game.frame(1 / 60);
    expect(world.query(Transform)).toEqual([bystander]);
  });

  test('asking for a missing component names the entity and the component', () => {
    const world = new World();
    expect(() => world.get(world.spawn('Frog'), Bag)).toThrow('Frog has no Bag.');
    expect(() => world.single(Bag)).toThrow('No entity has a Bag.');
  });
});

describe('transforms', () => {
  test('a child is scaled, turned and moved by its parent', () => {
    const world = new World();
    const parent = world.spawn('Parent', Transform({ x: 10, y: 20, rotation: Math.PI / 2, scaleX: 2, scaleY: 2 }));
    const pose = worldPose(world, world.spawn('Child', Transform({ parent, x: 3, rotation: 1 })));
    expect([pose.x, pose.y, pose.rotation, pose.scaleX]).toEqual(
      [10, 26, Math.PI / 2 + 1, 2].map((value) => expect.closeTo(value)),
    );
  });

  test('rewinding steps back along the velocity of every ancestor', () => {
    const world = new World();
    const parent = world.spawn('Train', Transform({ x: 100 }), Rigidbody({ velocityX: 60 }));
    expect(worldPose(world, world.spawn('Rider', Transform({ parent, x: 5 })), 0.5).x).toBe(75);
  });

  test('a mirrored entity has a mirrored collider', () => {
    const world = new World();
    const entity = world.spawn('Fist', Transform({ scaleX: -1 }), BoxCollider({ x: 2, width: 3 }));
    expect(colliderBounds(world, entity)).toMatchObject({ x: -5, width: 3 });
  });
});

test('a listener that stops listening in mid-event does not make the next one miss it', () => {
  const world = new World();
  const Rang = gameEvent('Rang');
  const heard = [];
  const stop = world.on(Rang, (times) => {
    heard.push(`first ${times}`);
    stop();
  });
  world.on(Rang, (times) => heard.push(`second ${times}`));
  world.emit(Rang, 1);
  world.emit(Rang, 2);
  expect(heard).toEqual(['first 1', 'second 1', 'second 2']);
});

test('a one-off component is found again after it has moved to another entity, or gone', () => {
  const Crown = component('Crown', () => ({ reign: 0 }));
  const world = new World();
  const first = world.spawn('First', Crown({ reign: 1 }));
  expect(world.single(Crown).reign).toBe(1);
  world.destroy(first);
  const second = world.spawn('Second', Crown({ reign: 2 }));
  expect(world.single(Crown).reign).toBe(2);
  world.remove(second, Crown);
  expect(() => world.single(Crown)).toThrow('No entity has a Crown');
});
