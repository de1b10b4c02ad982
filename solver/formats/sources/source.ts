import type { Rules } from '../../core/rules.ts';
import type { Picture } from '../../models/picture.ts';
import type { Topology } from '../../topology/topology.ts';
import type { ConstraintDescription } from '../constraints.ts';
import type { Finding } from '../findings.ts';
import type { TileForm } from '../tileset/compile.ts';
import type { Subset, TileSetDescription } from '../tileset/description.ts';
import type { Voxels } from '../vox/voxels.ts';

/** A user's material, read and ready to generate from. Plain data, so it can be stored or posted to a worker. */
export type Source = PictureSource | TileSource | GraphSource;

export interface PictureSource {
  kind: 'picture';
  /** Of its file or folder. */
  name: string;
  picture: Picture;
}

export interface TileSource {
  kind: 'tiles';
  name: string;
  rules: Rules;
  /** By tile index. */
  pictures: Picture[];
  subsets: Subset[];
  constraints: ConstraintDescription[];
  /** Only from TOML. */
  set?: TileSetDescription;
  forms?: TileForm[];
  /** By the file names that the set gives them. */
  models?: ReadonlyMap<string, Voxels>;
}

export interface GraphSource {
  kind: 'graph';
  name: string;
  rules: Rules;
  topology: Topology;
  constraints: ConstraintDescription[];
}

/** What a reader makes of a file. It goes on past errors where it can, so that a check reports them all. */
export interface Reading {
  /** Not to be generated from if there are errors. */
  source: Source;
  findings: Finding[];
  /** Looks for faults in the rules, which takes longer than reading them. */
  examine(): Finding[];
}
