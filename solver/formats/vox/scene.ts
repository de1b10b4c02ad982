import { InputError } from '../../core/errors.ts';
import type { Cursor } from './cursor.ts';
import { voxLimits } from './voxels.ts';

/** Along each axis of the scene, a point lies at `signs[axis] * point[axes[axis]] + shift[axis]`. */
export interface Pose {
  axes: number[];
  signs: number[];
  shift: number[];
}

export interface Placement {
  model: number;
  pose: Pose;
}

interface SceneNode {
  children: number[];
  isHidden: boolean;
  pose?: Pose;
  layer?: number;
  model?: number;
}

export const AT_REST: Pose = { axes: [0, 1, 2], signs: [1, 1, 1], shift: [0, 0, 0] };
const DEEPEST = 256;

/** The transform, group, shape and layer chunks of a file, which say where its models stand. */
export class Scene {
  readonly #nodes = new Map<number, SceneNode>();
  readonly #hiddenLayers = new Set<number | undefined>();

  get isEmpty(): boolean {
    return this.#nodes.size === 0;
  }

  /** Ignores chunks of other kinds. Of an animation, it keeps the first frame. */
  read(kind: string, chunk: Cursor): void {
    if (!['nTRN', 'nGRP', 'nSHP', 'LAYR'].includes(kind)) return;
    const id = chunk.integer();
    const isHidden = chunk.dictionary().get('_hidden') === '1';
    if (kind === 'nGRP') this.#nodes.set(id, { isHidden, children: chunk.list(() => chunk.integer()) });
    else if (kind === 'nSHP') {
      const [first] = chunk.list(() => ({ model: chunk.integer(), attributes: chunk.dictionary() }));
      this.#nodes.set(id, { isHidden, children: [], model: first?.model });
    } else if (kind === 'nTRN') {
      const [child, , layer] = [chunk.integer(), chunk.integer(), chunk.integer()];
      const [frame] = chunk.list(() => chunk.dictionary());
      this.#nodes.set(id, { isHidden, children: [child], layer, pose: frame && poseFrom(frame) });
    } else if (isHidden) this.#hiddenLayers.add(id);
    if (this.#nodes.size > voxLimits.nodes) throw tooManyNodes();
  }

  /** Every model that is shown. */
  placements(): Placement[] {
    const placements: Placement[] = [];
    let visits = 0;
    const visit = (id: number, outer: Pose, depth: number) => {
      const node = this.#nodes.get(id);
      if (!node) throw new InputError(`the scene has no node ${id}`);
      if (depth > DEEPEST) throw new InputError(`the scene has a loop, or groups more than ${DEEPEST} deep`);
      if (++visits > voxLimits.nodes) throw tooManyNodes();
      if (node.isHidden || this.#hiddenLayers.has(node.layer)) return;
      const pose = node.pose ? compose(outer, node.pose) : outer;
      if (node.model !== undefined) placements.push({ model: node.model, pose });
      for (const child of node.children) visit(child, pose, depth + 1);
    };
    visit(0, AT_REST, 0);
    return placements;
  }
}

const tooManyNodes = () => new InputError(`the scene is over the limit of ${voxLimits.nodes} nodes`);

function poseFrom(frame: Map<string, string>): Pose {
  const shift = (frame.get('_t') ?? '0 0 0').trim().split(/\s+/).map(Number);
  if (shift.length !== 3 || !shift.every((value) => value === (value | 0))) {
    throw new InputError('a translation is not three whole numbers');
  }
  const bits = Number(frame.get('_r') ?? 0b0100);
  const [first, second] = [bits & 3, (bits >> 2) & 3];
  if (first === second || first === 3 || second === 3) throw new InputError('a rotation is not one of the 48 allowed');
  const signs = [4, 5, 6].map((bit) => ((bits >> bit) & 1 ? -1 : 1));
  return { axes: [first, second, 3 - first - second], signs, shift };
}

function compose({ axes, signs, shift }: Pose, inner: Pose): Pose {
  return {
    axes: axes.map((from) => inner.axes[from]),
    signs: axes.map((from, axis) => signs[axis] * inner.signs[from]),
    shift: axes.map((from, axis) => signs[axis] * inner.shift[from] + shift[axis]),
  };
}
