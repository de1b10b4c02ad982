import { Panel, SeedField, Segmented, Select, Slider } from '../../shell/index.ts';
import type { RunnerSettings } from '../settings.ts';
import { CHUNK_ROWS } from '../track/maker.ts';

const GENERATIONS = { worker: 'Worker', sliced: 'Sliced', blocking: 'Blocking' };

const GENERATION_HINTS = {
  worker: 'Chunks are made on another thread.',
  sliced: 'A little of each chunk is made in each frame.',
  blocking: 'Each chunk is made within one frame.',
};

const TRAVERSALS = {
  horizontal: 'Horizontal',
  vertical: 'Vertical',
  random: 'Random',
  shannon: 'Shannon entropy',
  fewest: 'Fewest options',
};

export function GeneratorPanel({ settings: { generation, chunk, traversal, seed } }: { settings: RunnerSettings }) {
  return (
    <Panel title="Generator">
      <Segmented
        label="Generation"
        hint={GENERATION_HINTS[generation.value]}
        value={generation}
        options={GENERATIONS}
      />
      <Slider label="Chunk length" hint="In rows of 4 m. A change starts a new run." value={chunk} {...CHUNK_ROWS} />
      <Select
        label="Traversal"
        hint="Which cell is decided next. A change starts a new run."
        value={traversal}
        options={TRAVERSALS}
      />
      <SeedField value={seed} />
    </Panel>
  );
}
