import './menu.css';
import { palette } from '../../assets/palette.ts';
import { Game } from '../../engine/index.ts';
import { catalog, defineScene, linkTo, MENU, Page } from '../shell/index.ts';

const entries = catalog.filter(({ name }) => name !== MENU);

function Menu() {
  return (
    <Page label="Scenes">
      <ul class="menu">
        {entries.map(({ name, title, line, icon, picture }) => (
          <li key={name}>
            <a href={linkTo(name)}>
              <img class={picture ? 'menu-picture' : 'menu-picture icon-only'} src={picture ?? icon} alt="" />
              <h2>{title}</h2>
              <p>{line}</p>
            </a>
          </li>
        ))}
      </ul>
    </Page>
  );
}

export default defineScene({
  start() {
    const game = new Game();
    game.camera.background = palette.ink;
    return { game, ui: Menu, snapshot: () => ({ scenes: entries.map(({ name }) => name) }) };
  },
});
