import { addComponent, addEntity, createWorld, getAllEntities, query, removeComponent, removeEntity } from 'bitecs';
import { Input } from '../input/input.ts';
import { type Component, component, type Entity, NONE, type Part } from './component.ts';
import { Events } from './events.ts';
import { Time } from './time.ts';

/** Position, turn (radians) and scale, relative to the parent. Destroying a parent destroys its children. */
export const Transform = component('Transform', () => ({
  x: 0,
  y: 0,
  rotation: 0,
  scaleX: 1,
  scaleY: 1,
  parent: NONE,
}));

type Kind = Part['component'];

/** All the state of one scene: a bitECS world with its component data, clock, input and events. */
export class World extends Events {
  readonly time = new Time();
  readonly input = new Input();
  /** Work that a hand-stepped clock waits for. See `waitFor`. */
  readonly pending = new Set<Promise<unknown>>();
  private readonly ecs = createWorld();
  private readonly stores = new Map<Kind, (object | undefined)[]>();
  private readonly names: (string | undefined)[] = [];
  private readonly doomed = new Set<Entity>();
  /** Who was last found by `single`, which systems call too often to run a query each time. */
  private readonly holders = new Map<Kind, Entity>();

  /** The name is for people: the inspector and error messages show it. */
  spawn(name: string, ...parts: Part[]): Entity {
    const entity = addEntity(this.ecs);
    this.names[entity] = name;
    for (const part of parts) this.add(entity, part);
    return entity;
  }

  /** Queries skip the entity from now on. Its data stays readable until the tick or frame ends. */
  destroy(entity: Entity): void {
    if (this.exists(entity)) this.doomed.add(entity);
  }

  exists(entity: Entity): boolean {
    return this.names[entity] !== undefined && !this.doomed.has(entity);
  }

  add<Data extends object>(entity: Entity, { component, data }: Part<Data>): Data {
    addComponent(this.ecs, entity, component);
    const store = this.stores.get(component) ?? [];
    this.stores.set(component, store);
    store[entity] = data;
    return data;
  }

  remove(entity: Entity, component: Kind): void {
    const store = this.stores.get(component);
    if (!store?.[entity]) return;
    removeComponent(this.ecs, entity, component);
    store[entity] = undefined;
  }

  find<Data extends object>(entity: Entity, component: Component<Data>): Data | undefined {
    return this.stores.get(component)?.[entity] as Data | undefined;
  }

  get<Data extends object>(entity: Entity, component: Component<Data>): Data {
    const data = this.find(entity, component);
    if (!data) throw new Error(`${this.nameOf(entity)} has no ${component.title}.`);
    return data;
  }

  has(entity: Entity, component: Kind): boolean {
    return this.stores.get(component)?.[entity] !== undefined;
  }

  /** The entities with all these components. It is a copy: spawn, destroy and query freely while walking it. */
  query(...components: Kind[]): Entity[] {
    const found = query(this.ecs, components) as readonly Entity[];
    return this.doomed.size === 0 ? found.slice() : found.filter((entity) => !this.doomed.has(entity));
  }

  /** The data of a component that only one entity has, such as the score or the camera. */
  single<Data extends object>(component: Component<Data>): Data {
    const last = this.holders.get(component);
    const data = last !== undefined && !this.doomed.has(last) && this.find(last, component);
    if (data) return data;
    const [entity] = this.query(component);
    if (entity === undefined) throw new Error(`No entity has a ${component.title}.`);
    this.holders.set(component, entity);
    return this.get(entity, component);
  }

  /** Makes a hand-stepped clock hold its next fixed update until this settles. The real clock never waits. */
  waitFor(work: Promise<unknown>): void {
    const forget = () => this.pending.delete(settled);
    const settled: Promise<unknown> = work.then(forget, forget);
    this.pending.add(settled);
  }

  get entities(): Entity[] {
    return getAllEntities(this.ecs).filter((entity) => !this.doomed.has(entity));
  }

  nameOf(entity: Entity): string {
    return this.names[entity] ?? `Entity ${entity}`;
  }

  partsOf(entity: Entity): Part[] {
    return [...this.stores].flatMap(([component, { [entity]: data }]) => (data ? [{ component, data }] : []));
  }

  /** Frees destroyed entities and their descendants. The game calls it after every tick and frame. */
  flush(): void {
    while (this.doomed.size > 0) {
      const children = this.query(Transform).filter((entity) => this.doomed.has(this.get(entity, Transform).parent));
      for (const entity of this.doomed) {
        removeEntity(this.ecs, entity);
        this.names[entity] = undefined;
        for (const store of this.stores.values()) if (store[entity]) store[entity] = undefined;
      }
      this.doomed.clear();
      for (const child of children) this.doomed.add(child);
    }
  }
}
