import { integer, minValue, number, pipe } from 'valibot';
import dino from '../../assets/built/art/dino.ts';
import sounds from '../../assets/built/sound/dino.ts';
import music from '../../assets/built/sound/music.ts';
import { AudioSource, Transform } from '../../engine/index.ts';
import { warmUpSolver } from '../shared/warm-up.ts';
import { catalog, defineScene, goTo, HOME, MENU, SmallRecord } from '../shell/index.ts';
import { nextScene, obstaclesAhead, SIGN_FONT, SIGN_SIZE } from './course.ts';
import { Dinosaur } from './dinosaur.ts';
import { createDinoGame, restartRun } from './game.ts';
import { DinoHud } from './hud.tsx';
import { Stream } from './landscape.ts';
import { darknessAt } from './sky.ts';
import { Chose, Crashed, Entered, Progress, Restarted, scoreOf } from './state.ts';

const bestScore = new SmallRecord({
  key: 'dino.best',
  label: 'best score',
  version: 1,
  schema: pipe(number(), integer(), minValue(0)),
});

export default defineScene({
  pausesOnBlur: true,
  async start({ scope, stage, audio, settings }) {
    const destinations = catalog.filter(({ name }) => name !== HOME && name !== MENU);
    const icons = destinations.map(({ name, icon }) => [`icon-${name}`, { image: icon, frames: {} }]);
    // Signs are drawn once, so their font must be there by then.
    const font = stage.loadFont(SIGN_FONT, SIGN_SIZE, destinations.map(({ title }) => title).join(' '));
    await Promise.all([stage.textures.load({ dino, ...Object.fromEntries(icons) }), font, warmUpSolver()]);
    audio.load({ dino: sounds, music: { romp: music.romp } });

    const game = createDinoGame(settings.seed.value, destinations);
    const { world } = game;
    const progress = () => world.single(Progress);
    world.spawn('Music', AudioSource({ sound: 'music/romp', music: true }));
    world.on(Entered, goTo);

    let earlierBest = bestScore.read() ?? 0;
    const keepBest = () => {
      const score = scoreOf(progress());
      if (score > (bestScore.read() ?? 0)) bestScore.write(score);
    };
    world.on(Crashed, keepBest);
    world.on(Chose, keepBest);
    world.on(Restarted, () => {
      earlierBest = bestScore.read() ?? 0;
    });
    addEventListener('pagehide', keepBest, { signal: scope.signal });
    scope.onLeave(keepBest);

    return {
      game,
      strap:
        'Space, Up or a tap jumps; Down ducks. Run into a red spike to enter the scene on its sign, or jump it to pass.',
      ui: () => <DinoHud world={world} best={() => earlierBest} />,
      restart() {
        keepBest();
        restartRun(world);
      },
      snapshot() {
        const { state, speed } = progress();
        const score = scoreOf(progress());
        const [dinosaur] = world.query(Dinosaur);
        return {
          state,
          speed,
          score,
          best: Math.max(earlierBest, score),
          night: darknessAt(score) > 0.5,
          height: 0 - world.get(dinosaur, Transform).y,
          ducking: world.get(dinosaur, Dinosaur).ducking,
          next: nextScene(world) ?? null,
          obstacles: obstaclesAhead(world),
          chunks: world.query(Stream).reduce((sum, band) => sum + world.get(band, Stream).chunks, 0),
        };
      },
    };
  },
});
