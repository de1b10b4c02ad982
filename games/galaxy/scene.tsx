import './galaxy.css';
import { computed, signal } from '@preact/signals';
import art from '../../assets/built/art/galaxy.ts';
import sounds from '../../assets/built/sound/galaxy.ts';
import music from '../../assets/built/sound/music.ts';
import { palette } from '../../assets/palette.ts';
import { AudioSource, nextTask, playSound } from '../../engine/index.ts';
import { defineScene, notify } from '../shell/index.ts';
import { addEffects } from './effects.ts';
import { createGalaxyGame, showAll, snapshotOf, startRace } from './game.ts';
import { createGrid, createMarks } from './marks.ts';
import { fitToGrid, type Recipe } from './recipe.ts';
import { type Galaxy, scatterInSlices } from './scatter.ts';
import { galaxySettings, recipeFrom } from './settings.ts';
import { createSky } from './sky.ts';
import { RematchAsked } from './state.ts';
import { Details } from './ui/details.tsx';
import { Minimap } from './ui/minimap.tsx';
import { GalaxyPanel } from './ui/panel.tsx';
import { Outcome, Scores } from './ui/scores.tsx';

async function scatterGently(recipe: Recipe, seed: string): Promise<Galaxy> {
  for (const slices = scatterInSlices(recipe, seed); ; await nextTask()) {
    const { done, value } = slices.next();
    if (done) return value;
  }
}

export default defineScene({
  settings: galaxySettings,
  pausesOnBlur: true,
  controls: { Pan: 'Drag, or tap the small map' },
  async start({ scope, stage, audio, settings, onChange }) {
    const wanted = computed(() => scatterGently(recipeFrom(settings), settings.seed.value));
    await stage.textures.load({ galaxy: art });
    const galaxy = signal(await wanted.value);
    audio.load({ galaxy: sounds, music: { stars: music.stars } });
    const game = createGalaxyGame();
    const { world } = game;
    game.camera.background = palette.ink;
    game.addSystems({ render: [createSky(stage), createGrid(stage, () => settings.grid.value), createMarks(stage)] });
    world.spawn('Music', AudioSource({ sound: 'music/stars', music: true }));
    addEffects(world);

    const restart = () => startRace(world, galaxy.value, settings.rival.value);
    const present = () => {
      restart();
      showAll(world);
    };
    restart();
    world.on(RematchAsked, restart);
    onChange([settings.rival], restart);
    onChange([galaxy], present);
    onChange([wanted], () => {
      const scattering = wanted.value;
      const take = (made: Galaxy) => {
        if (scattering === wanted.value && !scope.left) galaxy.value = made;
      };
      world.waitFor(scattering.then(take));
    });
    onChange([settings.seed], () => playSound(world, 'galaxy/scatter'));
    // On a phone the panel, which explains these too, starts folded.
    for (const problem of fitToGrid(recipeFrom(settings)).problems) notify(problem, 'problem');

    const ui = () => (
      <>
        <Scores world={world} />
        <Minimap world={world} galaxy={galaxy.value} />
        <Details world={world} />
        <Outcome world={world} onRematch={restart} seed={settings.seed} />
        <GalaxyPanel world={world} settings={settings} galaxy={galaxy.value} onRerun={present} />
      </>
    );
    return { game, ui, restart, snapshot: () => snapshotOf(world) };
  },
});
