import { useSignal } from '@preact/signals';
import { allowedNeighbours, sideNames } from 'collapse-arcade';
import { useMemo, useRef } from 'preact/hooks';
import type { ModelView } from '../../shared/model-view.ts';
import { Button, bind, Field, NumberField, Toggle, useLive } from '../../shell/index.ts';
import type { Choices } from '../choices.ts';
import { endOf } from '../output.ts';
import { type Swatches, tileSwatches } from '../paints.ts';
import { HEAVIEST } from '../settings.ts';
import type { Studio } from '../studio.ts';
import { percent } from './parts.ts';
import { Swatch, SwatchGrid } from './swatch.tsx';

const TILES_PER_PAGE = 14;
const NEIGHBOURS_PER_PAGE = 7;
const CLOCKWISE = ['north', 'northeast', 'east', 'southeast', 'south', 'southwest', 'west', 'northwest'];

const shortened = (weight: number) => weight.toLocaleString('en', { notation: 'compact', maximumSignificantDigits: 3 });

interface DetailProps {
  choices: Choices;
  model: ModelView;
  swatches: Swatches;
  weights: Float64Array;
  tile: number;
  onPick(tile: number): void;
}

function TileDetail({ choices, model: { rules }, swatches, weights, tile, onPick }: DetailProps) {
  const values = choices.values.value;
  const reference = `@${tile}`;
  const isWildcard = [reference, String(tile), rules.names[tile]].includes(values.wildcard);
  const setWeight = (weight: number) => {
    const others = values.weight.filter(([other]) => other !== tile);
    const change =
      weight < 0
        ? { wildcard: reference }
        : { weight: weight === rules.weights[tile] ? others : [...others, [tile, weight] as const] };
    choices.change(change, { atOnce: true });
  };
  const wildcard = bind(isWildcard, (is) => choices.change({ wildcard: is ? reference : '' }, { atOnce: true }));
  const total = weights.reduce((sum, weight) => sum + weight, 0);
  const sides = CLOCKWISE.filter((side) => sideNames(rules.labels).includes(side));
  return (
    <div class="studio-detail stack">
      <div class="studio-heading">
        <Swatch of={swatches} index={tile} />
        <h3>{swatches.names[tile]}</h3>
      </div>
      <NumberField
        label="Weight"
        hint={`${percent(weights[tile] / (total || 1))} of all. Type a negative one for the wildcard.`}
        value={bind(weights[tile], setWeight)}
        {...{ min: -HEAVIEST, max: HEAVIEST, step: 0.1 }}
      />
      <Toggle label="Wildcard" hint="It fills cells where nothing fits, beside anything." value={wildcard} />
      {sides.map((side) => {
        const allowed = allowedNeighbours(rules, tile, side);
        return (
          <div key={`${tile} ${side}`} class="field">
            <p class="hint">{`To the ${side}: ${allowed.length.toLocaleString('en')}`}</p>
            <SwatchGrid
              label={`Allowed to the ${side}`}
              of={swatches}
              indexes={allowed}
              perPage={NEIGHBOURS_PER_PAGE}
              onPick={onPick}
            />
          </div>
        );
      })}
    </div>
  );
}

function WildcardCount({ studio }: { studio: Studio }) {
  const count = useLive(() => studio.output.value && endOf(studio.output.value)?.wildcards.length);
  const hint =
    count === undefined
      ? 'They are counted when the run ends.'
      : `It fills ${count.toLocaleString('en')} of the cells.`;
  return <Toggle label="Highlight the wildcard" hint={hint} value={studio.choices.link['show-wildcards']} />;
}

/** Every tile, the commonest first, with the weight and the neighbours of the one that is picked. */
export function TileBrowser({ studio, model }: { studio: Studio; model: ModelView }) {
  const { choices } = studio;
  const { weight: changes, wildcard } = choices.values.value;
  const { rules } = model;
  const swatches = useMemo(() => tileSwatches(model), [model]);
  const order = useMemo(
    () => rules.names.map((_, tile) => tile).sort((a, b) => rules.weights[b] - rules.weights[a]),
    [rules],
  );
  const picked = useSignal(order[0]);
  const detail = useRef<HTMLDivElement>(null);
  const sought = useSignal('');
  const text = sought.value.toLowerCase();
  const found = text ? order.filter((tile) => swatches.names[tile].toLowerCase().includes(text)) : order;
  const weights = rules.weights.slice();
  for (const [tile, weight] of changes) weights[tile] = weight;
  const onPick = (tile: number) => {
    picked.value = tile;
    detail.current?.querySelector('input')?.scrollIntoView({ block: 'nearest' });
  };
  return (
    <>
      {rules.tileCount > TILES_PER_PAGE && (
        <Field label="Find" problem={found.length === 0 ? 'No tile has such a name or number.' : undefined}>
          {(input) => (
            <input
              {...input}
              type="search"
              placeholder="A name or a number"
              value={sought.value}
              onInput={(event) => (sought.value = event.currentTarget.value)}
            />
          )}
        </Field>
      )}
      <SwatchGrid
        key={sought.value}
        label="Tiles"
        of={swatches}
        indexes={found}
        perPage={TILES_PER_PAGE}
        chosen={picked.value}
        onPick={onPick}
        note={(tile) => shortened(weights[tile])}
      />
      {wildcard && <WildcardCount studio={studio} />}
      {changes.length > 0 && (
        <Button icon="restart" onClick={() => choices.change({ weight: [] }, { atOnce: true })}>
          Reset the weights
        </Button>
      )}
      <div ref={detail}>
        <TileDetail {...{ choices, model, swatches, weights, onPick }} tile={picked.value} />
      </div>
    </>
  );
}
