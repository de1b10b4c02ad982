import { useMemo } from 'preact/hooks';
import pictures from '../../../assets/built/pictures/compare.ts';
import { PictureCanvas } from '../../shared/picture-canvas.tsx';
import { hexOf, readPixels } from '../../shared/pixels.ts';
import { growsPlants, PLANTS, plantOf } from '../../shared/plants.ts';
import type { Brief } from '../recipe.ts';
import { commonestTiles } from '../shares.ts';
import { formatPercent, NOTHING } from './format.ts';

const MOST_BARS = 4;
/** A full bar is this many times the commonest tile's share of the sample. */
const HEADROOM = 1.6;

/** The tiles that get a bar, each with its picture and, if it is a plant, its colour. */
function barsFor({ model, shares }: Brief) {
  const arePlants = model.kind === 'blocks' && growsPlants(model);
  return commonestTiles(shares, MOST_BARS).map((tile) => {
    const picture = model.pictureOf(tile);
    const [pixel] = readPixels(picture);
    return {
      tile,
      name: model.rules.names[tile],
      colour: arePlants ? hexOf(pixel) : undefined,
      swatch: arePlants ? (
        <img src={pictures[PLANTS[plantOf(pixel)].frame]} alt="" />
      ) : (
        <PictureCanvas picture={picture} />
      ),
    };
  });
}

/** The commonest tiles' shares of an output as bars, each with a mark at its share of the sample. */
export function ShareBars({ recipe, shares }: { recipe: Brief; shares: Float64Array | undefined }) {
  const bars = useMemo(() => barsFor(recipe), [recipe]);
  const wanted = recipe.shares;
  const fullBar = Math.min(1, HEADROOM * wanted[bars[0].tile]) || 1;
  const along = (share: number) => formatPercent(Math.min(1, share / fullBar));
  return (
    <table class="compare-shares">
      <thead>
        <tr>
          <th colSpan={2}>{wanted.length > MOST_BARS ? `Top ${MOST_BARS} of ${wanted.length}` : 'Tile shares'}</th>
          <th>here</th>
          <th>{recipe.model.kind === 'tiles' ? 'weight' : 'sample'}</th>
        </tr>
      </thead>
      <tbody>
        {bars.map(({ tile, name, colour, swatch }) => (
          <tr key={tile}>
            <th scope="row" aria-label={name}>
              {swatch}
            </th>
            <td>
              <i style={{ '--here': along(shares?.[tile] ?? 0), '--sample': along(wanted[tile]), '--bar': colour }} />
            </td>
            <td>{shares ? formatPercent(shares[tile]) : NOTHING}</td>
            <td>{formatPercent(wanted[tile])}</td>
          </tr>
        ))}
      </tbody>
    </table>
  );
}
