/** What the editor calls each side, with the three that the view shows first. */
export const FACE_NAMES: Readonly<Record<string, string>> = {
  up: 'top',
  south: 'south',
  east: 'east',
  down: 'bottom',
  north: 'north',
  west: 'west',
};

export const SIDES = Object.keys(FACE_NAMES);

export const oppositeOf = (side: string): string => SIDES[(SIDES.indexOf(side) + 3) % 6];

export const isUpright = (side: string): boolean => side !== 'up' && side !== 'down';
