import { useMemo } from 'preact/hooks';
import { Button, Row, useLive } from '../../shell/index.ts';
import { ERASE } from '../edits.ts';
import type { CellOutput } from '../output.ts';
import { paintsOf, tileSwatches } from '../paints.ts';
import { type Parts, percent } from './parts.ts';
import { everyIndex, Swatch, SwatchGrid } from './swatch.tsx';

const PER_PAGE = 12;

/** A cell's options, to pick from. A decided cell can be pinned to anything else. */
export function Inspector({ studio, tools, output }: Parts & { output: CellOutput }) {
  const { layout, model, playback, groundwork } = output;
  useLive(() => playback.version);
  const tiles = useMemo(() => tileSwatches(model), [model]);
  const paints = paintsOf(model);
  const spot = tools.selected.value;
  const { cell } = layout.sourceOf(spot);
  const { x, y } = layout.placeOf(spot);
  const { wave } = playback.run;
  const { weights } = wave.rules;
  const tile = wave.tileAt(cell);
  const options = wave.optionsAt(cell).sort((a, b) => weights[b] - weights[a]);
  const total = options.reduce((sum, option) => sum + weights[option], 0);
  const isPinned = groundwork.pins.some((pin) => pin.x === x && pin.y === y);
  const how = wave.isWildcardAt(cell) ? 'Wildcard' : isPinned ? 'Pinned' : 'Decided';
  const pick = (option: number) => studio.edit(paints.marksFor(option, layout, cell));

  return (
    <>
      <div class="studio-heading">
        {tile >= 0 && <Swatch of={tiles} index={tile} />}
        <h3>{`Cell ${x}, ${y}`}</h3>
        <Button kind="quiet" icon="close" title="Close" onClick={() => (tools.selected.value = -1)} />
      </div>
      {tile < 0 ? (
        <>
          <p class="hint">{`Options left: ${options.length.toLocaleString('en')}. Pick one:`}</p>
          <SwatchGrid
            key={cell}
            label="Options"
            of={tiles}
            indexes={options}
            perPage={PER_PAGE}
            onPick={pick}
            note={(option) => percent(total > 0 ? weights[option] / total : 1 / options.length)}
          />
        </>
      ) : (
        <>
          <p class="hint">{`${how}: ${tiles.names[tile]}. Or pin:`}</p>
          <SwatchGrid
            label="Options"
            of={paints}
            indexes={everyIndex(paints)}
            perPage={PER_PAGE}
            onPick={(paint) => tools.mark([spot], paint)}
          />
        </>
      )}
      <Row>
        {isPinned && <Button onClick={() => tools.mark([spot], ERASE)}>Unpin</Button>}
        <Button onClick={() => studio.choices.change({ 'first-cell': `@${cell}` })}>Start from here</Button>
      </Row>
    </>
  );
}
