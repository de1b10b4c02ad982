import { computed, signal } from '@preact/signals';
import { JobClient } from 'collapse-arcade';
import art from '../../assets/built/art/blocks.ts';
import sounds from '../../assets/built/sound/blocks.ts';
import { prefersReducedMotion } from '../../engine/browser.ts';
import { controlCamera, Game, panActions, playSound, type World, zoomActions } from '../../engine/index.ts';
import { defineScene, onFiles } from '../shell/index.ts';
import card from './card.ts';
import { hearUndoKeys, keysOf, studioActions } from './controls.ts';
import { openFiles } from './files.ts';
import { Foreman } from './foreman.ts';
import type { BlockJobs } from './jobs.ts';
import { Workshop } from './sets/workshop.ts';
import { layersShown, SETTINGS } from './settings.ts';
import { BlocksLaid, Finished, layBlocks, Site } from './site.ts';
import type { Studio } from './studio.ts';
import { StudioUi } from './ui/studio-ui.tsx';
import { Painter } from './view/painter.ts';
import { skyOver } from './view/sky.ts';
import { WorldView } from './view/world-view.ts';
import './blocks.css';

const EDITOR_LINE = 'Two blocks may touch where their faces share a rule. Pick a block, then a face.';
const TICKS_BETWEEN_KNOCKS = 5;

const startWorker = () => new Worker(new URL('./worker.ts', import.meta.url), { type: 'module' });

export default defineScene({
  settings: SETTINGS,
  controls: {
    'Undo, redo (in the rule editor)': 'Ctrl+Z, Ctrl+Shift+Z',
    'Open a set, or add .vox blocks': 'Drop the files here',
  },
  async start({ stage, audio, scope, settings, onChange }) {
    // Two workers, so that a long search does not hold up the pictures and files.
    const [solver, easel] = [new JobClient<BlockJobs>(startWorker), new JobClient<BlockJobs>(startWorker)];
    scope.onLeave(() => {
      solver.dispose();
      easel.dispose();
    });
    const opening = Workshop.open(settings.set, {
      loadBuiltIn: (id) => easel.run('loadBuiltIn', id, { signal: scope.signal }),
      restoreSet: (stored) => easel.run('restoreSet', stored, { signal: scope.signal }),
    });
    const [workshop] = await Promise.all([opening, stage.textures.load({ blocks: art })]);
    scope.signal.throwIfAborted();
    const game = new Game({ actions: [...studioActions, ...panActions, ...zoomActions] });
    const { world, camera } = game;
    const site = world.add(world.spawn('Site'), Site());
    const foreman = new Foreman(world, solver, settings, workshop);
    const view = new WorldView(stage, new Painter(easel), settings, workshop);
    const picture = () => view.paintingOf(world)?.picture;
    const studio: Studio = { settings, workshop, foreman, easel, camera, picture, chosen: signal({ side: 'south' }) };
    scope.onLeave(() => foreman.clear());

    function keepPace(): void {
      site.pace = settings.view.value === 'rules' || prefersReducedMotion() ? 'instant' : settings.pace.value;
    }
    const prepareView = () => view.prepare(world);
    const drawView = () => view.draw(world);
    game.addSystems({
      input: [keysOf(studio), keepPace],
      fixedUpdate: [layBlocks],
      lateUpdate: [controlCamera, prepareView],
      render: [skyOver(stage), drawView],
    });
    camera.maxZoom = 8;
    audio.load({ blocks: sounds });
    hearBuilding(world, () => settings.view.value === 'world');
    onChange([settings.turn], () => playSound(world, 'blocks/turn'));
    hearUndoKeys(studio, scope.signal);
    onFiles(scope, (files) => openFiles(studio, files));

    foreman.build();
    onChange([workshop.set, settings.size, settings.seed, settings.traversal, settings['first-cell']], () =>
      foreman.build(),
    );

    const snapshot = () => ({
      ...settings.size.value,
      set: workshop.set.value.name,
      blocks: workshop.set.value.tiles.map((tile) => tile.name),
      done: site.isFinished && site.result?.status === 'done',
      trouble: foreman.trouble.value ?? null,
      laid: site.blocks.filter((block) => block >= 0).length,
      tiles: [...(site.result?.tiles ?? [])],
      turn: settings.turn.value,
      layers: layersShown(settings),
      painted: picture() !== undefined,
    });
    const strap = computed(() => (settings.view.value === 'rules' ? EDITOR_LINE : card.line));
    return { game, strap, snapshot, ui: () => <StudioUi studio={studio} /> };
  },
});

function hearBuilding(world: World, isWatched: () => boolean): void {
  let quietUntil = 0;
  world.on(BlocksLaid, (layer) => {
    if (!isWatched() || world.time.ticks < quietUntil) return;
    quietUntil = world.time.ticks + TICKS_BETWEEN_KNOCKS;
    playSound(world, 'blocks/knock', { rate: 0.85 + 0.12 * Math.min(layer, 8) });
  });
  world.on(Finished, ({ status }) => isWatched() && playSound(world, status === 'done' ? 'blocks/done' : 'ui/error'));
}
