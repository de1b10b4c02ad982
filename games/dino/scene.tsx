import icons from '../../assets/built/art/icons.ts';
import { palette } from '../../assets/palette.ts';
import { Game, SpriteRenderer, Transform } from '../../engine/index.ts';
import { defineScene } from '../shell/index.ts';

export default defineScene({
  async start({ stage }) {
    await stage.textures.load({ icons });
    const game = new Game();
    Object.assign(game.camera, { zoom: 4, background: palette.sky });
    game.world.spawn('Dino', Transform(), SpriteRenderer({ frame: 'icons/dino' }));
    return { game };
  },
});
