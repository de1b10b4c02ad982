import icons from '../../assets/built/pictures/icons.ts';
import type { Card } from '../shell/index.ts';

export default {
  title: 'Main menu',
  line: 'Games and studios, all fed by one Wave Function Collapse solver. Pick one.',
  order: 100,
  icon: icons.menu,
} satisfies Card;
