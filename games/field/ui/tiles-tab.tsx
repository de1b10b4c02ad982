import { blockSizesFor, type Picture } from 'collapse-arcade';
import {
  Button,
  bind,
  Note,
  Row,
  Section,
  Segmented,
  Select,
  SizeField,
  Slider,
  Stats,
  Toggle,
} from '../../shell/index.ts';
import type { Choices } from '../choices.ts';
import { BLOCK_SIZES, PATTERN_SIZES, SYMMETRIES } from '../settings.ts';
import type { Studio } from '../studio.ts';
import type { Parts } from './parts.ts';
import { TileBrowser } from './tile-browser.tsx';

const MODEL_HINTS = {
  overlap: 'Every small window of the output is in the sample.',
  blocks: 'Blocks meet only as they do in the sample.',
};
const OFFERED_SIZES = 4;

function OverlapOptions({ choices }: { choices: Choices }) {
  const wraps = bind(!choices.values.value['no-wrap-input'], (wraps) => choices.change({ 'no-wrap-input': !wraps }));
  return (
    <>
      <Slider
        label="Pattern size"
        hint="Larger ones copy more faithfully."
        value={choices.bind('n', { gesture: 'n' })}
        {...PATTERN_SIZES}
        format={(n) => `${n}×${n}`}
      />
      <Slider
        label="Symmetry"
        hint="1 is as drawn, 2 mirrors, and 8 also turns."
        value={choices.bind('symmetry', { gesture: 'symmetry' })}
        {...SYMMETRIES}
      />
      <Toggle label="The sample wraps" hint="Patterns run across its edges." value={wraps} />
      <Toggle label="Ground" hint="Its bottom stays at the bottom." value={choices.bind('ground')} />
    </>
  );
}

/** Where a side of the block does not divide the picture's, buttons for the nearest that do. */
function SizesThatDivide({ choices, picture }: { choices: Choices; picture: Picture }) {
  const { block, sliding } = choices.values.value;
  const side = (['width', 'height'] as const).find((side) =>
    sliding ? block[side] > picture[side] : picture[side] % block[side] !== 0,
  );
  if (!side) return null;
  const distance = (length: number) => Math.abs(length - block[side]);
  const nearest = blockSizesFor(picture[side])
    .filter((length) => length <= BLOCK_SIZES.max)
    .sort((a, b) => distance(a) - distance(b))
    .slice(0, OFFERED_SIZES);
  return (
    <Note kind="problem">
      <div class="stack">
        {`A block ${side} of ${block[side]} does not divide ${picture[side]} pixels. These do:`}
        <Row>
          {nearest
            .sort((a, b) => a - b)
            .map((length) => (
              <Button key={length} onClick={() => choices.change({ block: { ...block, [side]: length } })}>
                {length}
              </Button>
            ))}
        </Row>
      </div>
    </Note>
  );
}

function BlocksOptions({ choices, picture }: { choices: Choices; picture: Picture }) {
  const { sliding } = choices.values.value;
  return (
    <>
      <SizeField label="Block" hint="Its width and height in pixels." value={choices.bind('block')} {...BLOCK_SIZES} />
      <SizesThatDivide choices={choices} picture={picture} />
      <Segmented
        label="Cutting"
        hint={
          sliding ? 'Every window is a block; its neighbours lie a block away.' : 'The picture is cut along a grid.'
        }
        value={bind(sliding ? 'sliding' : 'grid', (cutting) => choices.change({ sliding: cutting === 'sliding' }))}
        options={{ grid: 'Side by side', sliding: 'Sliding' }}
      />
      <Toggle
        label="A block may neighbour itself"
        hint="Even where the sample never shows it."
        value={choices.bind('self-neighbour')}
      />
      <Toggle
        label="Skip fully transparent blocks"
        hint="They are gaps, not tiles."
        value={choices.bind('skip-transparent')}
      />
    </>
  );
}

function countsOf({ learned }: Studio) {
  if (!learned.value) return {};
  const { model, recipe } = learned.value;
  const { tileCount } = model.rules;
  const { width, height } = recipe.material.kind === 'picture' ? recipe.material.picture : model.pictureOf(0);
  const size = `${width}×${height} pixels`;
  if (model.kind === 'tiles') return { 'Tile size': size, Tiles: tileCount };
  if (model.kind === 'overlap') return { Picture: size, Patterns: tileCount };
  return { Picture: size, 'Possible blocks': model.possibleBlocks, 'Different blocks': tileCount };
}

export function TilesTab({ studio }: Parts) {
  const { choices } = studio;
  const sample = choices.sample.value;
  const { model } = choices.values.value;
  const learned = studio.learned.value;
  const subsets = learned?.recipe.material.kind === 'tiles' ? learned.recipe.material.subsets : [];
  return (
    <>
      {sample.model !== 'tiles' && (
        <Segmented
          label="Model"
          hint={MODEL_HINTS[model]}
          value={choices.bind('model')}
          options={{ overlap: 'Overlap', blocks: 'Blocks' }}
        />
      )}
      {subsets.length > 0 && (
        <Select
          label="Subset"
          hint="Use only part of the set."
          value={choices.bind('subset')}
          options={[{ value: '', label: 'All tiles' }, ...subsets.map(({ name }) => name)]}
        />
      )}
      <Stats rows={countsOf(studio)} />
      {sample.model !== 'tiles' && (
        <Section title="Model options" folded>
          {model === 'overlap' ? (
            <OverlapOptions choices={choices} />
          ) : (
            <BlocksOptions choices={choices} picture={sample.picture} />
          )}
        </Section>
      )}
      {learned && (
        <Section title="Tiles">
          <TileBrowser key={learned.recipe.modelKey} studio={studio} model={learned.model} />
        </Section>
      )}
    </>
  );
}
