import { batch, signal } from '@preact/signals';
import { randomSeed } from 'collapse-arcade';
import * as v from 'valibot';
import { action, animateSprites, type Entity, moveParticles, playSound, settleCamera } from '../../../engine/index.ts';
import { wholeNumber } from '../../shared/schemas.ts';
import { notify, SmallRecord } from '../../shell/index.ts';
import { Stepper } from '../stepper.ts';
import { OneJob, type Session, type TabContext } from '../tab.ts';
import { aimCamera, Follow, letPlayerLook } from './camera.ts';
import { Charting } from './charting.ts';
import { showJourney, showOptions, showOutcome, spawnIsland, walkHero } from './figures.ts';
import { type Geography, surveyIsland } from './geography.ts';
import { type Island, paintIsland } from './island.ts';
import { hereIn, type Journey, type Logbook, pick, replay, scoreOf } from './journey.ts';
import { chartMap, KINDS, layOutStops } from './map.ts';

export const Picks = [
  action('Expedition: first choice', { keys: ['Digit1', 'Numpad1'], buttons: ['a'] }),
  action('Expedition: second choice', { keys: ['Digit2', 'Numpad2'], buttons: ['b'] }),
  action('Expedition: third choice', { keys: ['Digit3', 'Numpad3'], buttons: ['x'] }),
];

const length = v.picklist(['short', 'normal', 'long']);
const logbook = new SmallRecord({
  key: 'graphs.expedition',
  label: 'expedition',
  version: 1,
  schema: v.pipe(
    v.object({ seed: v.string(), length, kinds: v.array(v.picklist(KINDS)), moves: v.array(wholeNumber(0, 2)) }),
    v.check((log) => log.kinds.length === layOutStops(log.length).length),
  ),
});
const bestScores = new SmallRecord({
  key: 'graphs.expedition.best',
  label: 'best expedition',
  version: 1,
  schema: v.record(length, wholeNumber(0, 1e6)),
});

/** The ending stays this long before a key can dismiss it. */
const ENDING_GUARD_SECONDS = 0.8;

const hasEnded = ({ phase }: Journey) => phase === 'won' || phase === 'lost';

export class ExpeditionSession implements Session {
  readonly journey = signal<Journey | undefined>(undefined);
  readonly geography = signal<Geography | undefined>(undefined);
  readonly best = signal(bestScores.read() ?? {});
  readonly stepper = new Stepper(() => {
    const log = this.journey.value?.log;
    return log && new Charting(log.seed, log.length);
  }, 0.45);
  private readonly painting: OneJob;
  /** The island that is shown, or being painted. */
  private surveyed?: Geography;
  private island?: Entity;
  private secondsSinceMove = 0;
  private viewSize = '';

  constructor(private readonly context: TabContext) {
    const { game, onChange } = context;
    this.painting = new OneJob(context);
    const log = logbook.read();
    this.journey.value = log && replay(log);
    game.world.spawn('Camera rig', Follow());
    const fitIsland = () => this.fitView();
    game.addSystems({
      fixedUpdate: [walkHero],
      update: [animateSprites, moveParticles],
      lateUpdate: [letPlayerLook, aimCamera, settleCamera],
      render: [fitIsland],
    });
    onChange([this.stepper.shown], () => this.show('snap'));
  }

  resume(): void {
    const log = this.journey.value?.log;
    if (!log) return;
    batch(() => {
      this.context.settings.seed.value = log.seed;
      this.context.settings.length.value = log.length;
    });
  }

  follow(): void {
    const [seed, length] = [this.context.settings.seed.value, this.context.settings.length.value];
    const old = this.journey.value;
    if (old?.log.seed === seed && old.log.length === length) return;
    this.embark({ seed, length, kinds: chartMap(seed, length), moves: [] });
    if (!old || old.log.moves.length === 0 || hasEnded(old)) return;
    const run = () => {
      if (this.context.scope.left) return logbook.write(old.log);
      this.embark(old.log);
      return this.context.settings.tab.value === 'expedition' && this.resume();
    };
    notify('You left an expedition unfinished.', 'info', { label: 'Go back to it', run });
  }

  newIsland(): void {
    this.context.settings.seed.value = randomSeed();
  }

  restart(): void {
    if (this.journey.value) this.embark({ ...this.journey.value.log, moves: [] });
  }

  /** Takes the way, or does the deed, with this index. */
  pick(move: number): void {
    const { world } = this.context.game;
    const journey = this.journey.value && !this.stepper.shown.value && pick(this.journey.value, move);
    if (!journey) return;
    this.journey.value = journey;
    this.secondsSinceMove = 0;
    logbook.write(journey.log);
    this.show('glide');
    if (this.island) showOutcome(world, journey);
    if (hasEnded(journey)) playSound(world, journey.phase === 'won' ? 'ui/win' : 'ui/lose');
    const [score, { length }] = [scoreOf(journey.traveller), journey.log];
    if (journey.phase !== 'won' || score <= (this.best.value[length] ?? 0)) return;
    this.best.value = { ...this.best.value, [length]: score };
    bestScores.write(this.best.value);
  }

  tick(seconds: number): void {
    this.secondsSinceMove += seconds;
    const move = Picks.findIndex((one) => this.context.game.world.input.pressed(one));
    if (move < 0 || !this.journey.value) return;
    if (!hasEnded(this.journey.value)) this.pick(move);
    else if (this.secondsSinceMove < ENDING_GUARD_SECONDS) return;
    else if (move === 0) this.newIsland();
    else if (move === 1) this.restart();
  }

  close(): void {
    const { world } = this.context.game;
    if (this.island) world.destroy(this.island);
    this.painting.cancel();
    this.island = this.surveyed = this.geography.value = undefined;
    // Its children would otherwise outlive it until the end of the tick.
    world.flush();
  }

  snapshot(): object {
    const journey = this.journey.value;
    if (!journey) return {};
    const { stops, log, path, phase, traveller } = journey;
    return {
      stops: stops.map((stop, index) => ({ ...stop, kind: log.kinds[index] })),
      at: hereIn(journey),
      path,
      phase,
      ...traveller,
    };
  }

  private embark(log: Logbook): void {
    const old = this.journey.value?.log;
    if (old?.seed !== log.seed || old.length !== log.length) this.close();
    this.stepper.stop();
    this.journey.value = replay(log);
    logbook.write(log);
    this.show('snap');
  }

  /** The island is made when it is first to be drawn, and again when the page is turned. */
  private fitView(): void {
    const { game, settings } = this.context;
    const journey = this.journey.value;
    const { width, height } = game.camera.view;
    if (!journey || settings.tab.value !== 'expedition' || (this.surveyed && this.viewSize === `${width}x${height}`))
      return;
    this.viewSize = `${width}x${height}`;
    const isUpright = game.camera.screen.height > game.camera.screen.width;
    if (this.surveyed?.isUpright === isUpright) this.show('snap');
    else this.raiseIsland(surveyIsland(journey.stops, isUpright), journey.log.seed);
  }

  /** The worker paints it, unless it fails, or a manual clock needs the island in this very draw. */
  private raiseIsland(geography: Geography, seed: string): void {
    const { game, worker, manualClock } = this.context;
    this.close();
    this.surveyed = geography;
    const land = (island: Island) => {
      this.geography.value = geography;
      this.island = spawnIsland(game.world, geography, island);
      this.show('snap');
    };
    const paintHere = () => land(paintIsland(geography, seed));
    if (manualClock) paintHere();
    else
      this.painting.start((options) => worker.run('paintIsland', { geography, seed }, options).then(land), paintHere);
  }

  private show(mode: 'snap' | 'glide'): void {
    const { world } = this.context.game;
    const walk = this.stepper.shown.value?.walk;
    if (!this.island || !this.journey.value) return;
    if (walk) showOptions(world, (stop) => walk.optionsAt(stop));
    else showJourney(world, this.journey.value, mode === 'glide');
    Object.assign(world.single(Follow), { mode, showsAll: !!walk });
    aimCamera(world);
  }
}
