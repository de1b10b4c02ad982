/** Each icon is eight rows of eight pixels, two hexadecimal digits to a row. */
const ICONS = {
  play: '40 60 70 78 78 70 60 40',
  pause: '00 66 66 66 66 66 66 00',
  step: '00 46 66 76 76 66 46 00',
  finish: '00 89 cd ef ef cd 89 00',
  back: '00 62 66 6e 6e 66 62 00',
  restart: '3d 43 87 80 80 81 42 3c',
  undo: '20 60 fe 61 21 01 1e 00',
  redo: '04 06 7f 86 84 80 78 00',
  dice: 'fe be fe ee fe fa fe 00',
  menu: '00 ee ee ee 00 ee ee ee',
  close: '00 66 7e 3c 3c 7e 66 00',
  plus: '00 18 18 7e 7e 18 18 00',
  minus: '00 00 00 7e 7e 00 00 00',
  check: '00 03 07 8e dc f8 70 20',
  up: '00 00 18 3c 7e e7 c3 00',
  down: '00 c3 e7 7e 3c 18 00 00',
  save: '18 18 7e 3c 18 81 81 ff',
  open: '18 3c 7e 18 18 81 81 ff',
  link: '06 09 09 1a 58 90 90 60',
  trash: '18 ff 00 7e 5a 5a 5a 7e',
  pencil: '06 0f 17 3a 7c b8 90 e0',
  pin: '3c 3c 3c 7e ff 18 18 18',
  eraser: '0c 1e 3f 5e 8c 88 50 3f',
  bucket: '10 28 44 fe 7d 39 11 00',
  frame: 'e7 81 81 18 18 81 81 e7',
  eye: '00 3c 42 99 99 42 3c 00',
  chart: '00 03 03 1b 1b db db db',
  sound: '12 31 f5 f5 f5 f5 31 12',
  muted: '10 30 f0 f5 f2 f5 30 10',
  dino: '0f 0b 0f 9c fe 7c 28 28',
};

export type IconName = keyof typeof ICONS;

function outline(name: IconName): string {
  const rows = ICONS[name].split(' ').map((row) => Number.parseInt(row, 16));
  const pixel = (row: number, x: number, y: number) => (row & (128 >> x) ? `M${x} ${y}h1v1h-1z` : '');
  return rows.flatMap((row, y) => rows.map((_, x) => pixel(row, x, y))).join('');
}

export function Icon({ name }: { name: IconName }) {
  return (
    <svg class="icon" viewBox="0 0 8 8" aria-hidden="true">
      <path d={outline(name)} />
    </svg>
  );
}
