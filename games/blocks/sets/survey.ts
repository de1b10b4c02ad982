import {
  allowedNeighbours,
  blockSideOf,
  blocksOf,
  type CompiledTileSet,
  checkTileSet,
  drawBlock,
  type Picture,
  Sockets,
  type TileDescription,
  type TileForm,
} from 'collapse-arcade';
import { type BlockSet, compiledOf, isAir } from './block-set.ts';
import { FACE_NAMES, oppositeOf, SIDES } from './faces.ts';
import { type Rule, rulesOf } from './rule-edits.ts';

export interface Warning {
  block?: string;
  /** The faces that nothing fits. */
  sides: string[];
  message: string;
}

/** Thumbnails gain nothing from more voxels than this. */
const FINEST_SIDE = 24;

/** What the editor shows about a set, worked out once for each edit. */
export class Survey {
  readonly rules: Rule[];
  readonly warnings: Warning[];
  readonly #compiled?: CompiledTileSet;
  readonly #side: number;
  readonly #sockets: Sockets;

  constructor(readonly set: BlockSet) {
    this.rules = rulesOf(set);
    this.#sockets = new Sockets(set);
    this.#compiled = set.tiles.length > 0 ? compiledOf(set) : undefined;
    this.#side = Math.min(blockSideOf(set.models.values()), FINEST_SIDE);
    const findings = this.#compiled ? checkTileSet(set) : [];
    const sidesOf = (block?: string) => findings.flatMap(({ tile, side }) => (side && tile === block ? side : []));
    this.warnings = findings
      .filter((finding) => !finding.side)
      .map(({ tile, message }) => {
        const sides = sidesOf(tile);
        return { block: tile, sides, message: sides.length > 0 ? describeBareFaces(tile, sides) : message };
      });
  }

  warningAbout(block: string): Warning | undefined {
    return this.warnings.find((warning) => warning.block === block);
  }

  /** The rule that this one meets on an upright face: itself, unless it is asymmetric or one of a pair. */
  partnerOf(rule: string): string {
    return this.#sockets.partnerOf(rule, 'east');
  }

  /** Everything that may stand against a face of the block as it is drawn. */
  fitting(block: TileDescription, side: string): TileForm[] {
    if (!this.#compiled) return [];
    const { rules, forms } = this.#compiled;
    const first = forms.findIndex((form) => form.base === block);
    return Array.from(allowedNeighbours(rules, first, side), (tile) => forms[tile]);
  }

  /** Whether `pictureOf` has nothing to draw. */
  hasPictureOf(base: TileDescription, rotation = base.turn ?? 0, mirrored = false): boolean {
    return isAir(base) || this.#thumbnailsOf(base).has(this.#keyOf(rotation, mirrored));
  }

  pictureOf(base: TileDescription, rotation = base.turn ?? 0, mirrored = false): Picture | undefined {
    if (isAir(base)) return undefined;
    const [made, key] = [this.#thumbnailsOf(base), this.#keyOf(rotation, mirrored)];
    if (!made.has(key)) {
      const [block] = blocksOf([{ base, rotation, mirrored }], this.set.models, this.#side).blocks;
      if (block) made.set(key, drawBlock(block));
    }
    return made.get(key);
  }

  #keyOf(rotation: number, mirrored: boolean): string {
    return `${this.#side} ${rotation} ${mirrored}`;
  }

  #thumbnailsOf(base: TileDescription): Map<string, Picture> {
    const owner = this.set.models.get(base.model ?? '') ?? base;
    const made = thumbnails.get(owner) ?? new Map<string, Picture>();
    thumbnails.set(owner, made);
    return made;
  }
}

function describeBareFaces(block: string | undefined, sides: string[]): string {
  const names = new Intl.ListFormat('en-GB', { type: 'disjunction' }).format(sides.map((side) => FACE_NAMES[side]));
  const fate = sides.some((side) => sides.includes(oppositeOf(side)))
    ? 'can never appear'
    : 'can only stand at an edge';
  return `"${block}" ${fate}: nothing fits ${sides.length === SIDES.length ? 'any of its faces' : `its ${names} face`}`;
}

/** By model, or by block where it has none. Both outlast most edits. */
const thumbnails = new WeakMap<object, Map<string, Picture>>();
const surveys = new WeakMap<BlockSet, Survey>();

export function surveyOf(set: BlockSet): Survey {
  const survey = surveys.get(set) ?? new Survey(set);
  surveys.set(set, survey);
  return survey;
}
