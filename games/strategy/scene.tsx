import { computed } from '@preact/signals';
import strategy from '../../assets/built/art/strategy.ts';
import music from '../../assets/built/sound/music.ts';
import sounds from '../../assets/built/sound/strategy.ts';
import { AudioSource } from '../../engine/index.ts';
import { defineScene, notify } from '../shell/index.ts';
import card from './card.ts';
import { Director } from './director.ts';
import { FACTIONS } from './map/factions.ts';
import { isDecided } from './play/campaign.ts';
import { Marched } from './play/components.ts';
import { restart } from './play/orders.ts';
import { snapshotOf } from './play/snapshot.ts';
import { spec } from './settings.ts';
import { StrategyUi } from './ui/index.tsx';
import { addView } from './view/index.ts';
import { loadTilePictures } from './view/tile-pictures.ts';

const MAP_LINE = 'Point at a cell to see what it constrains, switch a rule off, or pin a city or a lake.';

export default defineScene({
  settings: spec,
  controls: { 'Move the map': 'Drag it' },
  async start(context) {
    const { stage, audio, settings } = context;
    const opening = Director.open(context);
    const pictures = loadTilePictures(opening.then(({ map }) => map));
    const [director, tilePictures] = await Promise.all([opening, pictures, stage.textures.load({ strategy })]);
    const { game, world } = director;
    addView(game, settings, tilePictures);
    audio.load({ strategy: sounds, music: { march: music.march } });
    world.spawn('Music', AudioSource({ sound: 'music/march', music: true }));
    world.on(Marched, ({ foeFell, foe, side }) => {
      if (foeFell && !isDecided(world))
        notify(`${FACTIONS[foe].name} has fallen, and its cities go to ${FACTIONS[side].name}.`);
    });
    return {
      game,
      ui: () => <StrategyUi director={director} />,
      strap: computed(() => (settings.view.value === 'map' ? MAP_LINE : card.line)),
      snapshot: () => snapshotOf(world),
      restart: () => restart(world),
    };
  },
});
