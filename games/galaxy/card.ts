import pictures from '../../assets/built/pictures/galaxy.ts';
import icons from '../../assets/built/pictures/icons.ts';
import type { Card } from '../shell/index.ts';

export default {
  title: 'Galaxy',
  line: 'A seeded scatter, not Wave Function Collapse. Pick relics to gather before your rival does.',
  order: 50,
  icon: icons.galaxy,
  picture: pictures.menu,
} satisfies Card;
