import type { Constraint } from '../core/constraint.ts';
import { InputError } from '../core/errors.ts';
import { oppositeSide } from '../core/sides.ts';
import { forEachLink } from '../topology/topology.ts';
import type { BlocksModel } from './blocks.ts';

/** At full clumping, each like neighbour multiplies a tile's weight by one more than this. */
const STRONGEST_CLUMPING = 7;

/** A pair that is allowed but was never seen counts as this much of one sighting. */
const UNSEEN = 0.25;

/**
 * Weighs a candidate by how often the sample shows it beside the neighbours already decided, rather than by how
 * often it shows it at all. `clumping`, from 0 to 1, further favours the neighbours' own tiles.
 */
export function localWeights(model: BlocksModel, { clumping = 0 }: { clumping?: number } = {}): Constraint {
  if (!(clumping >= 0 && clumping <= 1)) throw new InputError(`clumping must be from 0 to 1, not ${clumping}`);
  const { sightings } = model;
  const occurrences = model.rules.weights;
  return {
    name: 'local weights',
    start: (wave) => ({
      weigh(cell, { count, tiles, weights }) {
        const around: [tile: number, side: number][] = [];
        forEachLink(wave.topology, cell, (other, side) => {
          if (wave.tileAt(other) >= 0 && !wave.isWildcardAt(other))
            around.push([wave.tileAt(other), oppositeSide(side)]);
        });
        if (around.length === 0) return;
        for (let index = 0; index < count; index++) {
          const tile = tiles[index];
          let chance = 0;
          let boost = 1;
          for (const [neighbour, side] of around) {
            chance += (sightings[side][neighbour].get(tile) ?? UNSEEN) / occurrences[neighbour];
            if (neighbour === tile) boost *= 1 + clumping * STRONGEST_CLUMPING;
          }
          // Dividing by the sample's count leaves in force whatever the user did to the tile's weight.
          weights[index] *= (chance * boost) / occurrences[tile];
        }
      },
    }),
  };
}
