import { signal } from '@preact/signals';
import { InputError, randomSeed } from 'collapse-arcade';
import { prefersReducedMotion } from '../../engine/browser.ts';
import type { Game } from '../../engine/index.ts';
import { notify, notifyError, type SceneContext, SmallRecord } from '../shell/index.ts';
import { columnOf, rowOf } from './map/compass.ts';
import type { GeneratedMap } from './map/generate.ts';
import { DEFAULT_RECIPE, isSameRecipe, objectionTo, type Pin } from './map/recipe.ts';
import { MapMaker } from './map-maker.ts';
import { arrive, isDecided, select, showMap } from './play/campaign.ts';
import { Campaign, Island, Picked, Played } from './play/components.ts';
import { createStrategy } from './play/game.ts';
import { loadGame, SavedGame, saveGame } from './play/saved-game.ts';
import { applyRecipe, MOST_PINS, recipeOf, recipeSignals, type StrategySettings, type spec } from './settings.ts';

const REVEAL_SECONDS = { arrival: 3, change: 1.2, study: 10 };

const record = new SmallRecord({ key: 'strategy.game', label: 'strategy game', version: 1, schema: SavedGame });

/** Joins the game to the page: the link's settings make its maps, and storage keeps its war. */
export class Director {
  readonly tool = signal<'look' | Pin['kind']>('look');
  readonly isGenerating = signal(false);
  readonly game: Game;

  static async open(context: SceneContext<typeof spec>): Promise<Director> {
    const { settings, seedGiven, scope } = context;
    const saved = record.read();
    const asksForMap = seedGiven || settings.autoplay.value || !isDefaultMap(settings);
    if (saved && !asksForMap) applyRecipe(settings, saved.recipe);
    const maker = new MapMaker(scope);
    const map = await maker.make(recipeOf(settings)).catch((error) => {
      if (!(error instanceof InputError)) throw error;
      notify(`No map fits the link’s pins, so they were left out: ${error.message}.`, 'problem');
      settings.pins.value = [];
      return maker.make(recipeOf(settings));
    });
    return new Director(context, maker, map);
  }

  private constructor(
    private readonly context: SceneContext<typeof spec>,
    readonly maker: MapMaker,
    map: GeneratedMap,
  ) {
    const { settings, onChange } = context;
    this.game = createStrategy(map);
    this.applySettings();
    this.present(map, REVEAL_SECONDS.arrival);
    onChange([settings.view, settings.rivals, settings.autoplay], () => this.applySettings());
    onChange(recipeSignals(settings), () => this.world.waitFor(this.regenerate()));
    this.world.on(Played, () => this.save());
    this.world.on(Picked, (cell) => this.togglePin(cell));
  }

  get settings(): StrategySettings {
    return this.context.settings;
  }

  get world() {
    return this.game.world;
  }

  get map(): GeneratedMap {
    return this.world.single(Island).map;
  }

  newMap(): void {
    this.settings.seed.value = randomSeed();
  }

  watchAgain(): void {
    Object.assign(this.world.single(Island), { revealed: 0, revealTime: REVEAL_SECONDS.study });
  }

  private applySettings(): void {
    const { view, rivals, autoplay } = this.settings;
    arrive(this.world);
    select(this.world, -1);
    this.world.single(Island).studied = view.value === 'map';
    Object.assign(this.world.single(Campaign), { skill: rivals.value, autoplay: autoplay.value, plan: undefined });
  }

  /** If no map fits the settings, they go back to those of the map on show. */
  private async regenerate(): Promise<void> {
    const wanted = recipeOf(this.settings);
    const recipe = { ...wanted, pins: wanted.pins.filter((pin) => !objectionTo(pin, wanted)) };
    if (recipe.pins.length < wanted.pins.length) notify('The pins that no longer fit on the map were taken out.');
    const isCurrent = () => !this.context.scope.left && isSameRecipe(wanted, recipeOf(this.settings));
    this.isGenerating.value = !isSameRecipe(recipe, this.map.recipe);
    try {
      const map = this.isGenerating.value ? await this.maker.make(recipe) : this.map;
      if (!isCurrent()) return;
      const isNewSeed = recipe.seed !== this.map.recipe.seed;
      if (map !== this.map) this.present(map, isNewSeed ? REVEAL_SECONDS.arrival : REVEAL_SECONDS.change);
    } catch (error) {
      if (!isCurrent()) return;
      notifyError(
        error instanceof InputError ? new Error(`No map fits, so the change was undone: ${error.message}.`) : error,
      );
    }
    this.isGenerating.value = false;
    if (!isSameRecipe(wanted, this.map.recipe)) applyRecipe(this.settings, this.map.recipe);
  }

  /** A saved game goes on if this is its map. Otherwise it is kept until a move is made here. */
  private present(map: GeneratedMap, revealTime: number): void {
    const saved = this.settings.autoplay.value ? undefined : record.read();
    const resumed = saved && loadGame(map, saved);
    const isShownAtOnce = (resumed && this.settings.view.value === 'game') || prefersReducedMotion();
    Object.assign(this.world.single(Island), { revealed: isShownAtOnce ? 1 : 0, revealTime });
    showMap(this.world, resumed?.map ?? map, resumed?.war, resumed?.undo);
    if (!saved || resumed) return;
    if (isSameRecipe(saved.recipe, map.recipe))
      notify('Your saved game does not fit this map, so a new one begins.', 'problem');
    else if (this.settings.view.value === 'game') {
      const run = () => !this.context.scope.left && applyRecipe(this.settings, saved.recipe);
      notify(`You are on turn ${saved.war.turn} of another game. A move here replaces it.`, 'info', {
        label: 'Go back to it',
        run,
      });
    }
  }

  private save(): void {
    const { war, undo, autoplay } = this.world.single(Campaign);
    if (war && !autoplay) record.write(isDecided(this.world) ? undefined : saveGame(this.map, war, undo));
  }

  private togglePin(cell: number): void {
    const kind = this.tool.value;
    if (kind === 'look') return;
    const { pins } = this.settings;
    const pin = { kind, x: columnOf(this.map, cell), y: rowOf(this.map, cell) };
    const others = pins.value.filter(({ x, y }) => x !== pin.x || y !== pin.y);
    const objection =
      others.length >= MOST_PINS
        ? `a map takes at most ${MOST_PINS} pins`
        : objectionTo(pin, { ...this.map, pins: others });
    if (others.length < pins.value.length) pins.value = others;
    else if (objection) notify(`That cannot be pinned: ${objection}.`, 'problem');
    else pins.value = [...others, pin];
  }
}

function isDefaultMap(settings: StrategySettings): boolean {
  const recipe = recipeOf(settings);
  return isSameRecipe(recipe, { seed: recipe.seed, ...DEFAULT_RECIPE });
}
