import { useMemo } from 'preact/hooks';
import { counted } from '../../shared/counted.ts';
import { Button, Row, Section, SeedField, Segmented, SizeField, Stats, Toggle, useLive } from '../../shell/index.ts';
import type { Director } from '../director.ts';
import { NO_SIDE } from '../map/factions.ts';
import type { GeneratedMap } from '../map/generate.ts';
import { roadNetworks } from '../map/networks.ts';
import { REGION_LIMITS, SIZE_LIMITS } from '../map/recipe.ts';
import { Campaign } from '../play/components.ts';
import { ruleSignals } from '../settings.ts';

const REGION_COUNTS = Array.from(
  { length: REGION_LIMITS.max - REGION_LIMITS.min + 1 },
  (_, index) => REGION_LIMITS.min + index,
);

/** What each rule is about, as it stands on this map, so that switching one off shows in words too. */
function findingsOn(map: GeneratedMap) {
  const colours = map.sites.map((sites) => sites.map((cell) => map.founder[cell]).filter((side) => side !== NO_SIDE));
  const distinct = colours.map((sides) => [...new Set(sides)]);
  const scattered = new Set(distinct.flat().filter((side, index, all) => all.indexOf(side) !== index));
  return {
    oneColour: `Colours by region: ${distinct.map((sides) => sides.length).join(', ')}.`,
    oneRegion: `Colours in more than one region: ${scattered.size}.`,
    evenCities: `Cities by region: ${colours.map((sides) => sides.length).join(', ')}.`,
    connected: `The roads form ${counted(roadNetworks(map).length, 'network')}.`,
  };
}

export function MapActions({ director }: { director: Director }) {
  return (
    <>
      <Button kind="primary" icon="dice" onClick={() => director.newMap()}>
        New map
      </Button>
      <Button icon="play" onClick={() => director.watchAgain()}>
        Watch again
      </Button>
    </>
  );
}

export function MapTab({ director }: { director: Director }) {
  useLive(() => director.world.single(Campaign).version);
  const { settings, map } = director;
  const rules = ruleSignals(settings);
  const findings = useMemo(() => findingsOn(map), [map]);
  const pinCount = settings.pins.value.length;
  const clearPins = () => {
    settings.pins.value = [];
  };
  return (
    <>
      <Segmented
        label="Pointer"
        hint="The map is made again around a pin. Pick it again to take it out."
        value={director.tool}
        options={{ look: 'Inspect', city: 'Pin a city', lake: 'Pin a lake' }}
      />
      {pinCount > 0 && (
        <Button icon="trash" onClick={clearPins}>
          Take out {counted(pinCount, 'pin')}
        </Button>
      )}
      <Section title="Region rules">
        <Toggle label="One colour per region" hint={findings.oneColour} value={rules.oneColour} />
        <Toggle label="One region per colour" hint={findings.oneRegion} value={rules.oneRegion} />
        <Toggle label="As many cities in each" hint={findings.evenCities} value={rules.evenCities} />
        <Toggle label="Roads join every city" hint={findings.connected} value={rules.connected} />
      </Section>
      <Section title="Overlays" folded>
        <Toggle
          label="Region borders"
          hint="In the colour of whoever holds the whole region."
          value={settings.borders}
        />
        <Toggle label="Road network" hint="Each separate network has its own colour." value={settings.roads} />
        <Toggle label="What a cell constrains" hint="Point at a cell, or tap it." value={settings.constraints} />
      </Section>
      <Section title="Size and seed" folded>
        <SizeField
          label="Size"
          hint="In cells. Larger maps make longer games."
          value={settings.size}
          {...SIZE_LIMITS}
        />
        <Segmented
          label="Regions"
          hint="Each is one side in the game."
          value={settings.regions}
          options={REGION_COUNTS}
        />
        <SeedField value={settings.seed} />
        <Stats rows={{ 'Made in': `${Math.round(map.ms)} ms`, Contradictions: map.contradictions }} />
      </Section>
      <Section title="Export" folded>
        <Row>
          <Button icon="save" onClick={() => director.maker.save(map, 'png')}>
            PNG
          </Button>
          <Button icon="save" onClick={() => director.maker.save(map, 'tmj')}>
            Tiled map
          </Button>
        </Row>
      </Section>
    </>
  );
}
