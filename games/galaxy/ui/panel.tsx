import { useSignal } from '@preact/signals';
import { randomSeed } from 'collapse-arcade';
import type { World } from '../../../engine/index.ts';
import { counted } from '../../shared/counted.ts';
import {
  Button,
  bind,
  copyLink,
  Note,
  NumberField,
  Panel,
  Section,
  SeedField,
  Segmented,
  SizeField,
  Slider,
  Stats,
  Toggle,
} from '../../shell/index.ts';
import { showAll } from '../game.ts';
import { fitToGrid, LIMITS } from '../recipe.ts';
import type { Galaxy } from '../scatter.ts';
import { type GalaxySettings, recipeFrom } from '../settings.ts';

interface Props {
  world: World;
  settings: GalaxySettings;
  galaxy: Galaxy;
  /** Runs again with the seed as it is. */
  onRerun(): void;
}

const outOf = (count: number, most: number) => `${count.toLocaleString('en')} of ${most.toLocaleString('en')}`;

function Counts({ settings, galaxy: { stars, holes, relics } }: Pick<Props, 'settings' | 'galaxy'>) {
  const most = fitToGrid(recipeFrom(settings));
  const swallowed = most.stars - stars.length;
  const rows = {
    Stars: outOf(stars.length, most.stars),
    'Black holes': outOf(holes.length, most.holes),
    Planets: stars.reduce((sum, star) => sum + star.planets.length, 0),
    Relics: relics.length,
  };
  const reasons = [
    swallowed > 0 && `Black holes swallowed ${counted(swallowed, 'star')}.`,
    holes.length < most.holes && 'Black holes keep three cells apart, so no more would fit.',
  ].filter(Boolean);
  return (
    <>
      <Stats rows={rows} />
      {reasons.length > 0 && <p class="hint">{reasons.join(' ')}</p>}
      {most.problems.length > 0 && <Note kind="problem">{most.problems.join(' ')}</Note>}
    </>
  );
}

export function GalaxyPanel({ world, settings, galaxy, onRerun }: Props) {
  const keepsSeed = useSignal(false);
  const cells = settings.size.value.width * settings.size.value.height;
  const cellsLeft = Math.max(0, cells - settings.stars.value);
  const seed = bind(settings.seed.value, (chosen) => {
    settings.seed.value = chosen;
    keepsSeed.value = true;
  });
  const run = () => {
    if (keepsSeed.value) onRerun();
    else settings.seed.value = randomSeed();
  };
  const actions = (
    <>
      <Button kind="primary" icon="play" onClick={run}>
        Run algorithm
      </Button>
      <Button icon="eye" title="Show everything" onClick={() => showAll(world)} />
      <Button icon="link" title="Copy a link" onClick={copyLink} />
    </>
  );
  return (
    <Panel actions={actions}>
      <Counts settings={settings} galaxy={galaxy} />
      <SizeField label="Grid" hint="Width and height, in cells." value={settings.size} {...LIMITS.size} />
      <NumberField
        label="Most stars"
        hint={`Up to one in each of the ${counted(cells, 'cell')}.`}
        value={settings.stars}
        min={0}
        max={cells}
      />
      <NumberField
        label="Most black holes"
        hint={`Up to the ${counted(cellsLeft, 'cell')} that the stars leave.`}
        value={settings.holes}
        min={0}
        max={cellsLeft}
      />
      <Slider
        label="Resource density"
        hint="The chance that an empty cell holds a relic."
        value={settings.density}
        step={0.01}
        {...LIMITS.density}
      />
      <Slider
        label="Spacing"
        hint="Scales the grid once everything is placed."
        value={settings.spacing}
        step={0.05}
        format={(value) => `×${value}`}
        {...LIMITS.spacing}
      />
      <Slider
        label="Position noise"
        hint="How far a body may stray from its cell’s centre."
        value={settings.noise}
        step={0.01}
        format={(value) => counted(value, 'cell')}
        {...LIMITS.noise}
      />
      <Section title="Rival, seed and grid" folded>
        <Segmented
          label="Rival"
          hint="How fast it flies. A change starts the race again."
          value={settings.rival}
          options={{ easy: 'Easy', normal: 'Normal', hard: 'Hard' }}
        />
        <SeedField value={seed} />
        <Toggle label="Keep this seed" hint="Otherwise each run rolls a new one." value={keepsSeed} />
        <Toggle label="Show the grid" hint="The cells that the bodies were given." value={settings.grid} />
      </Section>
    </Panel>
  );
}
