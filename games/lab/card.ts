import icons from '../../assets/built/pictures/icons.ts';
import pictures from '../../assets/built/pictures/lab.ts';
import type { Card } from '../shell/index.ts';

export default {
  title: 'Cost lab',
  line: 'How long does a map take to make? Pick an experiment, and it is timed on this device.',
  order: 80,
  icon: icons.lab,
  picture: pictures.menu,
} satisfies Card;
