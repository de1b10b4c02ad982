import pictures from '../../assets/built/pictures/field.ts';
import icons from '../../assets/built/pictures/icons.ts';
import type { Card } from '../shell/index.ts';

export default {
  title: 'Flower field',
  line: 'A meadow grows from a small sample. Change the order, click a cell, or bring your own picture.',
  order: 10,
  icon: icons.field,
  picture: pictures.menu,
} satisfies Card;
