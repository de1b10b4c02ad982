import './menu.css';
import pictures from '../../assets/built/pictures/dino.ts';
import { palette } from '../../assets/palette.ts';
import { Game } from '../../engine/index.ts';
import { catalog, defineScene, type Entry, HOME, linkTo, MENU, Page } from '../shell/index.ts';

const entries = catalog.filter(({ name }) => name !== MENU);

function SceneLink({ name, title, line, icon, picture }: Entry) {
  return (
    <a class={`menu-card ${name === HOME ? 'home' : ''}`} href={linkTo(name)}>
      <span class="menu-picture">
        <img src={picture ?? icon} alt="" />
      </span>
      <div>
        <h2>{title}</h2>
        <p>{line}</p>
      </div>
    </a>
  );
}

function Menu() {
  return (
    <Page label="Scenes">
      <div class="menu" data-menu>
        <img class="menu-logo" src={pictures.logo} alt="Collapse Arcade" />
        {entries.map((entry) => (
          <SceneLink key={entry.name} {...entry} />
        ))}
      </div>
    </Page>
  );
}

export default defineScene({
  controls: { 'Pick a scene': 'Click or tap it, or arrows and Enter' },
  start() {
    const game = new Game();
    game.camera.background = palette.ink;
    return { game, ui: Menu, snapshot: () => ({ scenes: entries.map(({ name }) => name) }) };
  },
});
