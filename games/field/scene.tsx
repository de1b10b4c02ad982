import './studio.css';
import { InputError } from 'collapse-arcade';
import sounds from '../../assets/built/sound/field.ts';
import { palette } from '../../assets/palette.ts';
import { controlCamera, Game, panActions, zoomActions } from '../../engine/index.ts';
import { ownSamples } from '../shared/library.ts';
import { loadMeadowArt } from '../shared/meadow-art.ts';
import { warmUpSolver } from '../shared/warm-up.ts';
import { defineScene, notify, type RunningScene, type SceneContext } from '../shell/index.ts';
import { sampleOfLink } from './arrival.ts';
import { Board } from './board.ts';
import { Choices } from './choices.ts';
import { onFilesAndFolders } from './dropping.ts';
import { CAPTION_FONT, CAPTION_SIZE } from './easel.ts';
import { Growth, grow, growthActions, jumpTo, readTransportKeys } from './growth.ts';
import { Opening } from './opening.ts';
import { isStuck, resultOf } from './output.ts';
import { Saving } from './saving.ts';
import { SETTINGS } from './settings.ts';
import { hearGrowth } from './sounds.ts';
import { Studio } from './studio.ts';
import { Tools, toolActions } from './tools.ts';
import { StudioPage } from './ui/page.tsx';
import { enterWalk } from './walk/entry.ts';

function snapshotOf({ output, choices, problem, progress }: Studio): object {
  const made = output.value;
  const common = { sample: choices.sample.value.id, problem: problem.value || null };
  if (!made || progress.value !== undefined)
    return { ...common, done: false, stuck: false, width: 0, height: 0, tiles: [] };
  const result = resultOf(made);
  const { mode, width, height, model, groundwork } = made;
  return {
    ...{ ...common, mode, width, height, done: result.status === 'done', stuck: isStuck(result) },
    ...{
      tiles: Array.from(result.tiles),
      names: model.rules.names,
      wildcards: result.wildcards,
      pins: groundwork.pins,
    },
    step: made.mode === 'cell' ? made.playback.position : null,
  };
}

async function startStudio(context: SceneContext<typeof SETTINGS>, choices: Choices): Promise<RunningScene> {
  const { stage, scope, settings, onChange, manualClock } = context;
  const game = new Game({ actions: [...growthActions, ...toolActions, ...panActions, ...zoomActions] });
  const { world } = game;
  const growth = world.add(world.spawn('Field'), Growth({ hasBudget: !manualClock, speed: settings.speed.value }));
  const studio = new Studio(choices, world, scope);
  const tools = new Tools(studio);
  const board = new Board(stage, game, studio, tools);
  const opening = new Opening(studio, world);
  game.camera.background = palette.night;
  game.addSystems({
    input: [readTransportKeys],
    fixedUpdate: [grow],
    lateUpdate: [tools.useTools, controlCamera],
    render: [board.drawBoard],
  });
  hearGrowth(world);
  onFilesAndFolders(scope, (files) => opening.open(files));

  onChange([choices.values, choices.sample, settings.mode], () => void studio.rebuild());
  onChange([settings.sample], async () => {
    if (settings.sample.value !== choices.sample.value.id) choices.choose(await sampleOfLink(settings));
  });
  onChange([studio.output], () => {
    tools.putDown();
    if (studio.output.value) board.show(studio.output.value);
  });
  onChange([settings.speed], () => Object.assign(growth, { speed: settings.speed.value }));
  onChange([settings.animate], () => !settings.animate.value && jumpTo(growth, Infinity));
  void ownSamples.readAll().then((stored) => choices.remember([...stored.values()]));

  void studio.rebuild().then((error) => {
    if (!(error instanceof InputError) || choices.history.canUndo) return;
    notify(`This link cannot be followed: ${error.message}. Here is its sample as it comes.`, 'problem');
    choices.choose(choices.sample.value);
  });
  await studio.started;

  const parts = { studio, tools, opening, board, saving: new Saving(studio, board, stage) };
  return { game, ui: () => <StudioPage {...parts} />, snapshot: () => snapshotOf(studio) };
}

export default defineScene({
  settings: SETTINGS,
  controls: {
    'Open a picture or a tile set': 'Drop or paste it',
    'Pan while painting': 'Two fingers, or the right button',
  },
  async start(context) {
    const { settings, stage, audio, scope } = context;
    const [sample] = await Promise.all([
      sampleOfLink(settings),
      loadMeadowArt(stage),
      stage.loadFont(CAPTION_FONT, CAPTION_SIZE, 'Sample'),
      warmUpSolver(),
    ]);
    scope.signal.throwIfAborted();
    audio.load({ field: sounds });
    const choices = new Choices(settings, sample);
    return settings.walk.value ? enterWalk(context, choices) : startStudio(context, choices);
  },
});
