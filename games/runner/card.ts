import icons from '../../assets/built/pictures/icons.ts';
import pictures from '../../assets/built/pictures/runner.ts';
import type { Card } from '../shell/index.ts';

export default {
  title: 'Runner',
  line: 'Dodge trains on a track made as you run. Arrows or swipes change lane, jump and roll.',
  order: 30,
  icon: icons.runner,
  picture: pictures.menu,
} satisfies Card;
