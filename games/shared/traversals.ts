import type { Traversal } from 'collapse-arcade';
import type { ColourName } from '../../assets/palette.ts';

/** How each traversal is named, explained and coloured, wherever they are compared. */
export const TRAVERSAL_LOOKS: Record<Traversal, { title: string; line: string; colour: ColourName }> = {
  horizontal: { title: 'Horizontal', line: 'Row by row', colour: 'gold' },
  vertical: { title: 'Vertical', line: 'Column by column', colour: 'sky' },
  random: { title: 'Random', line: 'Any open cell next', colour: 'pink' },
  shannon: { title: 'Shannon', line: 'Lowest entropy first', colour: 'lime' },
  fewest: { title: 'Fewest', line: 'Fewest options first', colour: 'lilac' },
};
