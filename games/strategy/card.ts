import icons from '../../assets/built/pictures/icons.ts';
import pictures from '../../assets/built/pictures/strategy.ts';
import type { Card } from '../shell/index.ts';

export default {
  title: 'Strategy',
  line: 'An island laid by region rules. Pick an army, march it, and take every crowned capital.',
  order: 40,
  icon: icons.strategy,
  picture: pictures.menu,
} satisfies Card;
