import type { ComponentChildren } from 'preact';
import { useState } from 'preact/hooks';
import field from '../../../assets/built/art/field.ts';
import meadow from '../../../assets/built/art/meadow.ts';
import type { Sheet } from '../../../engine/browser.ts';
import { PictureCanvas } from '../../shared/picture-canvas.tsx';
import { readPixels } from '../../shared/pixels.ts';
import { GRASS, PLANTS, plantOf } from '../../shared/plants.ts';
import { Button } from '../../shell/index.ts';
import type { Swatches } from '../paints.ts';

/** A frame of the meadow's art, at twice its size. */
export function SheetFrame({ name, onGrass }: { name: string; onGrass?: boolean }) {
  const { image, frames }: Sheet = name in field.frames ? field : meadow;
  const { x, y } = frames[name];
  return (
    <span class={`studio-frame ${onGrass ? 'on-grass' : ''}`}>
      <span style={{ background: `url("${image}") ${-x}px ${-y}px` }} />
    </span>
  );
}

export function Swatch({ of, index }: { of: Swatches; index: number }) {
  const picture = of.pictureOf(index);
  const plant = of.arePlants ? plantOf(readPixels(picture)[0]) : -1;
  if (plant < 0) return <PictureCanvas class="studio-picture" picture={picture} />;
  return <SheetFrame name={plant === GRASS ? 'grass-3' : `${PLANTS[plant].frame}-0-0`} onGrass />;
}

interface GridProps {
  label: string;
  of: Swatches;
  indexes: ArrayLike<number>;
  perPage: number;
  chosen?: number;
  onPick(index: number): void;
  /** Shown under each swatch. */
  note?(index: number): ComponentChildren;
}

/** Buttons for any number of tiles, a page at a time. */
export function SwatchGrid({ label, of, indexes, perPage, chosen, onPick, note }: GridProps) {
  const [wanted, setPage] = useState(0);
  const pages = Math.ceil(indexes.length / perPage);
  const page = Math.max(0, Math.min(wanted, pages - 1));
  const first = page * perPage;
  const shown = Array.from({ length: Math.min(perPage, indexes.length - first) }, (_, at) => indexes[first + at]);
  return (
    <fieldset class="studio-swatches" aria-label={label}>
      {shown.map((index) => (
        <button
          key={index}
          type="button"
          class="studio-swatch"
          title={of.names[index]}
          aria-label={of.names[index]}
          aria-pressed={chosen === undefined ? undefined : chosen === index}
          onClick={() => onPick(index)}
        >
          <Swatch of={of} index={index} />
          {note && <small>{note(index)}</small>}
        </button>
      ))}
      {pages > 1 && (
        <div class="studio-pager">
          <Button kind="quiet" icon="back" title="Previous page" onClick={() => setPage((page + pages - 1) % pages)} />
          {`${first + 1}–${first + shown.length} of ${indexes.length.toLocaleString('en')}`}
          <Button kind="quiet" icon="step" title="Next page" onClick={() => setPage((page + 1) % pages)} />
        </div>
      )}
    </fieldset>
  );
}

export const everyIndex = ({ names }: Swatches) => names.map((_, index) => index);
