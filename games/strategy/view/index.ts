import art from '../../../assets/built/art/strategy.ts';
import { prefersReducedMotion } from '../../../engine/browser.ts';
import {
  controlCamera,
  type Game,
  moveParticles,
  type Pixels,
  type System,
  settleCamera,
  type World,
} from '../../../engine/index.ts';
import { Campaign, Cursor, Island } from '../play/components.ts';
import { centreOf } from '../play/layout.ts';
import type { StrategySettings } from '../settings.ts';
import { drawEmblems, drawInfluence, drawPins, drawSites, drawWaves, isDistant } from './annotations.ts';
import { Brush } from './brush.ts';
import { directCamera } from './camera.ts';
import { addEffects, ageNews, drawNews } from './effects.ts';
import { showGround } from './ground.ts';
import { LAYERS } from './layers.ts';
import { inspectedCell, showOverlays } from './overlays.ts';
import { drawChoices, drawDangers, drawWar } from './pieces.ts';

const BEATS_PER_SECOND = 3;

function showPieces(world: World, settings: StrategySettings): System {
  const brush = new Brush(world, art.frames);
  return function showPieces() {
    const { map, revealed, studied } = world.single(Island);
    const { war } = world.single(Campaign);
    const { cell } = world.single(Cursor);
    const seconds = prefersReducedMotion() ? 0 : world.time.elapsed;
    const beat = Math.floor(seconds * BEATS_PER_SECOND) % 2;
    brush.begin();
    drawWaves(brush, map, seconds);
    drawSites(world, brush);
    if (revealed === 1 && isDistant(world)) drawEmblems(world, brush);
    if (studied) drawPins(brush, map);
    if (inspectedCell(world, settings) >= 0) drawInfluence(brush, map, cell);
    if (war && revealed === 1 && !studied) {
      drawWar(world, brush, war, beat);
      drawChoices(world, brush, war);
      drawDangers(world, brush);
      drawNews(world, brush);
    }
    if (cell >= 0 && revealed === 1) brush.put(`cursor-${beat}`, centreOf(map, cell), LAYERS.cursor);
    brush.end();
  };
}

/** Adds everything that is only for show. */
export function addView(game: Game, settings: StrategySettings, tilePictures: readonly Pixels[]): void {
  const { world } = game;
  addEffects(world);
  game.addSystems({
    update: [ageNews, moveParticles],
    lateUpdate: [controlCamera, directCamera(world), settleCamera],
    render: [showGround(world, tilePictures), showOverlays(world, settings), showPieces(world, settings)],
  });
}
