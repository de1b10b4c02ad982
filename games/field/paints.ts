import type { Picture } from 'collapse-arcade';
import type { Layout } from '../shared/layout.ts';
import type { ModelView } from '../shared/model-view.ts';
import { hexOf, pictureOver, readPixels } from '../shared/pixels.ts';
import { growsPlants, PLANTS, plainNamesOf, plantOf } from '../shared/plants.ts';
import type { Mark } from './edits.ts';

/** Tiles or paints, as the page shows them. */
export interface Swatches {
  readonly names: readonly string[];
  readonly arePlants: boolean;
  pictureOf(index: number): Picture;
}

export function tileSwatches(model: ModelView): Swatches {
  const arePlants = model.kind === 'blocks' && growsPlants(model);
  return { names: plainNamesOf(model), arePlants, pictureOf: model.pictureOf };
}

/** What can be pinned to a spot: a colour for the overlap model, and a tile otherwise. */
export interface Paints extends Swatches {
  /** The tiles that put a paint at a spot. */
  tilesFor(paint: number, layout: Layout, spot: number): number[];
  /** The pins that leave a cell only one tile. */
  marksFor(tile: number, layout: Layout, cell: number): Mark[];
}

const known = new WeakMap<ModelView, Paints>();

export function paintsOf(model: ModelView): Paints {
  const paints = known.get(model) ?? (model.kind === 'overlap' ? colourPaints(model) : tilePaints(model));
  known.set(model, paints);
  return paints;
}

function tilePaints(model: ModelView): Paints {
  return {
    ...tileSwatches(model),
    tilesFor: (paint) => [paint],
    marksFor: (paint, layout, cell) => [{ ...layout.placeOf(cell), paint }],
  };
}

function colourPaints(model: ModelView): Paints {
  const n = model.pictureOf(0).width;
  const patterns = model.rules.names.map((_, tile) => readPixels(model.pictureOf(tile)));
  const seen = new Set<number>();
  for (const pattern of patterns) for (const pixel of pattern) seen.add(pixel);
  const colours = Uint32Array.from(seen).sort();
  const arePlants = growsPlants(model);
  return {
    names: Array.from(colours, (pixel) => (arePlants ? PLANTS[plantOf(pixel)].name : pixel ? hexOf(pixel) : 'clear')),
    arePlants,
    pictureOf: (paint) => pictureOver(colours.subarray(paint, paint + 1), 1),
    tilesFor(paint, layout, spot) {
      const { x, y } = layout.sourceOf(spot);
      return patterns.flatMap((pattern, tile) => (pattern[x + y * n] === colours[paint] ? [tile] : []));
    },
    marksFor(tile, layout, cell) {
      const corner = layout.placeOf(layout.spotsOf(cell)[0]);
      return Array.from(patterns[tile], (pixel, at) => ({
        // Only a wrapping output has cells whose patterns reach past its edge.
        x: (corner.x + (at % n)) % layout.columns,
        y: (corner.y + Math.floor(at / n)) % layout.rows,
        paint: colours.indexOf(pixel),
      }));
    },
  };
}
