import { type Container, Sprite } from 'pixi.js';
import { type Pose, worldPose } from '../components/motion.ts';
import type { Appearance } from '../components/sprite.ts';
import type { Component } from '../core/component.ts';
import type { World } from '../core/world.ts';

/** More views than this that go in one frame leave their parent together. */
const FEW = 20;

/** The PixiJS object that shows one component of one entity. */
export interface View<Data> {
  readonly object: Container;
  /** Called each frame while it is visible, after the object has been placed. */
  update(data: Data, world: World): void;
  /** Frees what the object does not free itself. */
  free?(): void;
}

/** Keeps a view for each entity that has a component: made when it appears, freed when it goes. */
export class Mirror<Data extends Appearance> {
  private readonly views = new Map<Data, { view: View<Data>; seen: number }>();
  private readonly pose = {} as Pose;
  private frame = 0;

  constructor(
    private readonly parent: Container,
    private readonly component: Component<Data>,
    private readonly createView: () => View<NoInfer<Data>>,
  ) {}

  update(world: World): void {
    const entities = world.query(this.component);
    this.frame++;
    for (const entity of entities) {
      const data = world.get(entity, this.component);
      const entry = this.views.get(data) ?? this.add(data);
      const { object } = entry.view;
      entry.seen = this.frame;
      object.visible = data.visible;
      if (!data.visible) continue;
      const { x, y, rotation, scaleX, scaleY } = worldPose(world, entity, world.time.ahead, this.pose);
      object.position.set(x, y);
      object.scale.set(scaleX, scaleY);
      object.rotation = rotation;
      object.zIndex = data.layer;
      object.alpha = data.alpha;
      setTint(object, data.tint);
      entry.view.update(data, world);
    }
    if (this.views.size > entities.length) this.sweep();
  }

  clear(): void {
    this.frame++;
    this.sweep();
  }

  private add(data: Data) {
    const entry = { view: this.createView(), seen: 0 };
    this.views.set(data, entry);
    this.parent.addChild(entry.view.object);
    return entry;
  }

  private sweep(): void {
    const gone = [...this.views].filter(([, { seen }]) => seen !== this.frame);
    const objects = new Set(gone.map(([, { view }]) => view.object));
    if (objects.size > FEW) removeTogether(this.parent, objects);
    for (const [data, { view }] of gone) {
      view.object.destroy({ children: true });
      view.free?.();
      this.views.delete(data);
    }
  }
}

/** One by one, each child would be searched for among all the others. */
function removeTogether(parent: Container, objects: Set<Container>): void {
  const { children } = parent;
  children.sort((a, b) => Number(objects.has(a)) - Number(objects.has(b)));
  parent.removeChildren(children.length - objects.size);
}

/** PixiJS parses a colour on every assignment, even of the same one. */
export function setTint(object: Container, tint: number): void {
  if (object.tint !== tint) object.tint = tint;
}

/** Hands out a container's sprites afresh each frame, making more when they run out. */
export class SpritePool {
  private readonly sprites: Sprite[] = [];
  private used = 0;

  constructor(private readonly parent: Container) {}

  next(): Sprite {
    if (this.used === this.sprites.length) this.sprites.push(this.parent.addChild(new Sprite()));
    const sprite = this.sprites[this.used++];
    sprite.visible = true;
    return sprite;
  }

  /** Hides the sprites that were not asked for since the last call. */
  finish(): void {
    for (let index = this.used; index < this.sprites.length; index++) this.sprites[index].visible = false;
    this.used = 0;
  }
}
