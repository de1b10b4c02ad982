import pictures from '../../assets/built/pictures/compare.ts';
import icons from '../../assets/built/pictures/icons.ts';
import type { Card } from '../shell/index.ts';

export default {
  title: 'Four orders',
  line: 'One sample, one seed, four orders of deciding cells. Scrub the timeline, or pick a lesson.',
  order: 20,
  icon: icons.compare,
  picture: pictures.menu,
} satisfies Card;
