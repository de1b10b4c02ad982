import pictures from '../../assets/built/pictures/graphs.ts';
import icons from '../../assets/built/pictures/icons.ts';
import type { Card } from '../shell/index.ts';

export default {
  title: 'Graph puzzles',
  line: 'Play a Sudoku, walk an expedition or plan a school’s week: one solver, on three graphs.',
  order: 70,
  icon: icons.graphs,
  picture: pictures.menu,
} satisfies Card;
