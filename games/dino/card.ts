import pictures from '../../assets/built/pictures/dino.ts';
import icons from '../../assets/built/pictures/icons.ts';
import type { Card } from '../shell/index.ts';

export default {
  title: 'Dino',
  line: 'A menu that you play: run into a spike to enter its scene, or jump it to pass.',
  order: 0,
  icon: icons.dino,
  picture: pictures.menu,
} satisfies Card;
