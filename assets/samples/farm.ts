import { Pixels, sprite, tiled } from '../toolkit/index.ts';

const SIZE = 8;
const lawn = () => new Pixels(SIZE, SIZE, 'grass');
const onLawn = (grid: string) =>
  lawn().draw(
    sprite(
      { l: 'lime', L: 'leaf', F: 'fern', M: 'moss', n: 'bark', R: 'red', V: 'wine', w: 'cream', d: 'slate' },
      grid,
    ),
  );

/** Nine blocks that stretch to any rectangle, named by `marks` row by row. */
function plot(marks: string, picture: Pixels): Record<string, Pixels> {
  const block = (index: number) => picture.cropped((index % 3) * SIZE, Math.floor(index / 3) * SIZE, SIZE, SIZE);
  return Object.fromEntries([...marks].map((mark, index) => [mark, block(index)]));
}

const ground = () => new Pixels(3 * SIZE, 3 * SIZE, 'grass');
const basin = new Pixels(3 * SIZE, 3 * SIZE).rect(4, 4, 16, 16, (x, y) =>
  x % 8 < 3 && y % 8 === 5 - (x % 8 === 1 ? 1 : 0) ? 'sky' : 'water',
);
const pond = ground().draw(basin.outlined('water').outlined('sky').outlined('sand'));
const patch = ground()
  .rect(1, 1, 22, 22, (x, y) => (x % 4 === 1 && y % 4 === 1 ? 'cream' : 'sand'))
  .rect(2, 2, 20, 20, 'wood')
  .rect(3, 3, 18, 18, (x, y) =>
    x % 4 === 1 || x % 4 === 2 ? undefined : (['orange', 'bark', undefined, 'leaf'] as const)[y % 4],
  );

const blocks: Record<string, Pixels> = {
  '.': lawn().dot(2, 5, 'fern').dot(5, 2, 'leaf'),
  T: onLawn('..lLL... .lLRLF.. lLLLLFM. LRLFRFM. .FFFMM.. ..MnMFF. ...nFF..'),
  H: onLawn('..RRRR.. .RRRRRV. RRRRRRVV VVVVVVVV .wwwwww. .wdwnnw. .wwwnnwF ..FFFFFF'),
  S: onLawn('........ ........ .wwww... .wwwwdd. .wwwwdd. .dFFdF..'),
  ...plot('123456789', pond),
  ...plot('abcdefghi', patch),
};

const plan = `
  T.H..abbc.T.
  .123.deef.TT
  .456Tdeef...
  .789.ghhiS..
  ..S.T.H.1223
  abc.TT..4556
  ghi..ac.4556
  .13.Hgi.7889
  .79S........`;

export default tiled(
  [...plan.replace(/\s/g, '')].map((mark) => blocks[mark]),
  12,
);
