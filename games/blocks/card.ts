import pictures from '../../assets/built/pictures/blocks.ts';
import icons from '../../assets/built/pictures/icons.ts';
import type { Card } from '../shell/index.ts';

export default {
  title: 'Block worlds',
  line: 'A town builds itself in 3D. Turn it, slice it, or invent blocks and rules of your own.',
  order: 60,
  icon: icons.blocks,
  picture: pictures.menu,
} satisfies Card;
