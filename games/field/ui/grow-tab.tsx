import type { Traversal } from 'collapse-arcade';
import { ON_STUCK_HINTS, ON_STUCK_NAMES, PROPAGATION_HINTS, PROPAGATION_NAMES } from '../../shared/switches.ts';
import {
  bind,
  Note,
  NumberField,
  Section,
  SeedField,
  Segmented,
  Select,
  SizeField,
  Slider,
  Stats,
  Toggle,
  useLive,
} from '../../shell/index.ts';
import { jumpTo } from '../growth.ts';
import { isWatchable } from '../output.ts';
import { FASTEST, SIZES, TIME_LIMITS } from '../settings.ts';
import type { Parts } from './parts.ts';

const ORDERS = {
  horizontal: 'Horizontal',
  vertical: 'Vertical',
  random: 'Random',
  shannon: 'Shannon',
  fewest: 'Fewest',
};
const ORDER_HINTS: Record<Traversal, string> = {
  horizontal: 'Cells are decided row by row.',
  vertical: 'Cells are decided column by column.',
  random: 'Any open cell may be decided next.',
  shannon: 'The most predictable cell is decided next.',
  fewest: 'The cell with fewest options is decided next.',
};
const { wildcard: _, ...WITHOUT_WILDCARD } = ON_STUCK_NAMES;
const MODE_HINTS = { cell: 'Watch and edit each cell.', simple: 'One texture, made in the background.' };

function Timeline({ studio }: Parts) {
  const { growth } = studio;
  const [position, length] = useLive(() => {
    const { playback } = growth;
    if (!playback) return [0, 1];
    // Until the end has been seen, each open cell may take one more step.
    return [
      playback.target,
      playback.length ?? Math.max(playback.furthest, playback.position + playback.run.wave.openCells),
    ];
  });
  const value = bind(Math.min(position, length), (step) => jumpTo(growth, step));
  return (
    <Slider
      label="Step"
      hint="Drag to go back and forth."
      value={value}
      min={0}
      max={length}
      disabled={!studio.cells}
    />
  );
}

function Figures({ studio }: Parts) {
  const rows = useLive(() => {
    const output = studio.output.value;
    const stats = output?.mode === 'cell' ? output.playback.run.stats : output?.result.stats;
    return (
      stats && {
        Decisions: stats.decisions,
        Contradictions: stats.contradictions,
        'Solver time': `${stats.ms.toFixed(1)} ms`,
      }
    );
  });
  return rows ? <Stats rows={rows} /> : null;
}

function sizeHint({ studio }: Parts): string {
  const output = studio.output.value;
  if (!output) return '';
  const pixels = `${output.pixelWidth}×${output.pixelHeight} pixels`;
  return output.model.kind === 'overlap' ? `The output is ${pixels}.` : `In cells. The output is ${pixels}.`;
}

export function GrowTab(parts: Parts) {
  const { choices, learned } = parts.studio;
  const { link } = choices;
  const values = choices.values.value;
  const onStuck = values['on-stuck'] || (values.wildcard ? 'wildcard' : 'repair');
  const waysOut = values.wildcard ? ON_STUCK_NAMES : WITHOUT_WILDCARD;
  const isTooLarge = learned.value && !isWatchable(learned.value.model, learned.value.recipe.settings.size);
  const speed = bind(Math.log2(link.speed.value), (power) => (link.speed.value = Math.round(2 ** power)));
  const local = bind(values['local-weights'] || values.clumping > 0 ? 'local' : 'global', (kind) =>
    choices.change({ 'local-weights': kind === 'local', clumping: 0 }),
  );
  return (
    <>
      <div class="studio-orders">
        <Segmented
          label="Order"
          hint={ORDER_HINTS[values.traversal]}
          value={choices.bind('traversal')}
          options={ORDERS}
        />
      </div>
      <Slider
        label="Speed"
        value={speed}
        min={0}
        max={Math.log2(FASTEST)}
        format={() => `${link.speed.value} steps a second`}
      />
      <Timeline {...parts} />
      <SizeField label="Size" hint={sizeHint(parts)} value={choices.bind('size')} {...SIZES} />
      <SeedField value={choices.bind('seed')} hint="" />
      <Section title="Getting stuck" folded>
        <Segmented
          label="Propagation"
          hint={PROPAGATION_HINTS[values.propagation]}
          value={choices.bind('propagation')}
          options={PROPAGATION_NAMES}
        />
        <Select
          label="When stuck"
          hint={ON_STUCK_HINTS[onStuck]}
          value={bind(onStuck, (way) => choices.change({ 'on-stuck': way }))}
          options={waysOut}
        />
        <NumberField
          label="Time limit"
          hint="Seconds of solving before it gives up."
          value={choices.bind('time-limit')}
          step={0.001}
          {...TIME_LIMITS}
        />
        <Figures {...parts} />
      </Section>
      <Section title="Weights" folded>
        <Toggle
          label="Match shares"
          hint="Steers the run to the sample’s proportions."
          value={choices.bind('match-shares')}
        />
        {learned.value?.model.kind === 'blocks' ? (
          <>
            <Segmented
              label="Kind of weights"
              hint="Local ones count what the sample shows beside the neighbours."
              value={local}
              options={{ global: 'Global', local: 'Local' }}
            />
            <Slider
              label="Clumping"
              hint="How strongly a tile draws its like."
              value={bind(values.clumping, (clumping) =>
                choices.change({ clumping, 'local-weights': true }, { atOnce: true, gesture: 'clumping' }),
              )}
              {...{ min: 0, max: 1, step: 0.05, disabled: local.value === 'global' }}
            />
          </>
        ) : (
          <Note>Local weights and clumping come with the blocks model.</Note>
        )}
      </Section>
      <Section title="Output" folded>
        <Toggle label="Wrap" hint="The output tiles seamlessly." value={choices.bind('wrap')} />
        <Segmented
          label="Mode"
          hint={isTooLarge ? 'This output is too large for cell mode.' : MODE_HINTS[link.mode.value]}
          value={isTooLarge ? { value: 'simple' } : link.mode}
          disabled={isTooLarge}
          options={{ cell: 'Cell', simple: 'Simple' }}
        />
        <Toggle label="Animate" hint="Off, runs finish at once and nothing sways." value={link.animate} />
      </Section>
    </>
  );
}
