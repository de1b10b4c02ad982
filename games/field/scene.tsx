import { ON_STUCK, PROPAGATIONS, TRAVERSALS } from 'collapse-arcade';
import sounds from '../../assets/built/sound/field.ts';
import { samples } from '../../assets/gallery.ts';
import { palette } from '../../assets/palette.ts';
import { controlCamera, Game, panActions, zoomActions } from '../../engine/index.ts';
import { loadMeadowArt } from '../shared/meadow-art.ts';
import { Playback } from '../shared/playback.ts';
import { modelOf } from '../shared/samples.ts';
import { WaveView } from '../shared/wave-view.ts';
import {
  Button,
  defineScene,
  Note,
  Panel,
  SeedField,
  Segmented,
  Select,
  SizeField,
  Slider,
  setting,
  useLive,
} from '../shell/index.ts';
import { CAPTION_FONT, Easel } from './easel.ts';
import {
  DEFAULT_SPEED,
  Growth,
  grow,
  growthActions,
  isGrowing,
  jumpTo,
  playOrPause,
  readTransportKeys,
  stepBy,
} from './growth.ts';
import { sampleExhibit } from './sample-exhibit.ts';
import { hearGrowth } from './sounds.ts';

const SIZES = { min: 1, max: 128 };
const SPEEDS = { min: 1, max: 1024 };

export default defineScene({
  settings: {
    traversal: setting.choice(TRAVERSALS, 'shannon'),
    propagation: setting.choice(PROPAGATIONS, 'full'),
    'on-stuck': setting.choice(
      ON_STUCK.filter((choice) => choice !== 'wildcard'),
      'repair',
    ),
    size: setting.size({ width: 25, height: 25 }, SIZES),
    speed: setting.integer(DEFAULT_SPEED, SPEEDS),
  },
  async start({ stage, audio, scope, settings, onChange, manualClock }) {
    const { traversal, propagation, 'on-stuck': onStuck, size, speed, seed } = settings;
    const [model] = await Promise.all([modelOf(samples[0]), loadMeadowArt(stage), document.fonts.load(CAPTION_FONT)]);
    audio.load({ field: sounds });
    const game = new Game({
      actions: [...growthActions, ...panActions, ...zoomActions],
      systems: { input: [readTransportKeys], fixedUpdate: [grow], lateUpdate: [controlCamera] },
    });
    const { world, camera } = game;
    const growth = world.add(world.spawn('Field'), Growth({ hasBudget: !manualClock, speed: speed.value }));
    camera.background = palette.night;
    hearGrowth(world);
    const easel = new Easel(stage, camera);
    const sample = sampleExhibit(stage, samples[0].picture, true, 'Sample');
    let view: WaveView | undefined;

    function sow(): void {
      const plan = model.plan(size.value);
      growth.playback?.dispose();
      view?.destroy();
      const options = {
        seed: seed.value,
        traversal: traversal.value,
        propagation: propagation.value,
        onStuck: onStuck.value,
      };
      growth.playback = new Playback(plan, options);
      view = new WaveView(stage.textures, world.time, model, plan);
      view.show(growth.playback);
      easel.hang(
        { container: view.container, width: view.width, height: view.height, caption: 'Grown from it' },
        sample,
      );
    }
    sow();
    onChange([traversal, propagation, onStuck, size, seed], sow);
    onChange([speed], () => Object.assign(growth, { speed: speed.value }));
    scope.onLeave(() => growth.playback?.dispose());
    const drawField = () => {
      view?.draw();
      easel.draw(true);
    };
    game.addSystems({ render: [drawField] });

    const Transport = () => {
      const growing = useLive(() => isGrowing(growth));
      return (
        <>
          <Button kind="primary" icon={growing ? 'pause' : 'play'} onClick={() => playOrPause(growth)}>
            {growing ? 'Pause' : 'Play'}
          </Button>
          <Button icon="back" title="One step back" onClick={() => stepBy(growth, -1)} />
          <Button icon="step" title="One step on" onClick={() => stepBy(growth, 1)} />
          <Button icon="finish" title="Finish at once" onClick={() => jumpTo(growth, Infinity)} />
        </>
      );
    };
    const Trouble = () => {
      const message = useLive(() => growth.playback?.isOver && growth.playback.run.conflict?.message);
      return message ? <Note kind="problem">Stuck: {message}</Note> : null;
    };
    const ui = () => (
      <Panel actions={<Transport />}>
        <Trouble />
        <Segmented label="Order" hint="Which cell is decided next." value={traversal} options={TRAVERSALS} />
        <Slider label="Speed" hint="Steps per second." value={speed} {...SPEEDS} />
        <SizeField label="Size" hint="In cells." value={size} {...SIZES} />
        <SeedField value={seed} />
        <Segmented label="Propagation" hint="How far a decision is felt." value={propagation} options={PROPAGATIONS} />
        <Select label="When stuck" value={onStuck} options={['repair', 'backtrack', 'restart', 'stop']} />
      </Panel>
    );
    const snapshot = () => {
      const run = growth.playback?.run;
      return {
        done: run?.status === 'done',
        stuck: run?.status === 'stuck',
        ...size.value,
        tiles: [...(run?.wave.tiles() ?? [])],
      };
    };
    return { game, ui, snapshot };
  },
});
