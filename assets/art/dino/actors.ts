import { type Colour, Pixels, ramp, sequence, sphere, sprite, translucent } from '../../toolkit/index.ts';

const skin = {
  l: 'leaf',
  g: 'grass',
  f: 'fern',
  m: 'moss',
  b: 'butter',
  s: 'sand',
  o: 'orange',
  k: 'ink',
  w: 'cream',
  p: 'pink',
} as const;

const head = sprite(
  skin,
  `
  ...lllllll......
  .ollllllllllll..
  oollgwwwggggggl.
  .olggwwkgggggmgl
  ..gggwwkgggggggg
  .ogggggggggggggg
  ooggppgggggggggf
  .oggggmmmwmmwmm.
  ..gggggbbbbbbb..
  ..ggggbbbbbss...`,
);

const dazedHead = head
  .copy()
  .draw(
    sprite(
      skin,
      `
  ggggg
  gkgkg
  ggkgg
  gkgkg`,
    ),
    4,
    1,
  )
  .rect(8, 7, 7, 2, 'wine')
  .rect(11, 8, 3, 2, 'pink');

const body = sprite(
  skin,
  `
  ...........ogggggbb.
  ..........oogggggbb.
  l..........lggggbbbb
  ll......ooolggggbbbb
  gl.......olgggggbbbb
  ggl..oo.llggggggbbbb
  ggglllllgggggggbbbbb
  fggggggggggggggbbbbs
  .fgggggggggggggbbbbs
  ..ffggggggggggbbbbs.
  ....fffgggggggbbss..
  .......fffffffss....`,
);

const crouchedBody = sprite(
  skin,
  `
  ll........oo..oo..oo..
  glll...oo.llllllllllll
  fggglllllllggggggggggg
  .fgggggggggggggggggggg
  ..ffgggggggggggggggggg
  ....ffgggggggggggbbbbb
  ......fffggggggbbbbbs.
  .........ffffffssss...`,
);

const arm = sprite(
  skin,
  `
  fggl.
  .ffgw`,
);

/** Where a foot is: forwards of the hip, and above the ground. */
type Foot = readonly [forward: number, lift: number];

const STRIDE: readonly Foot[] = [
  [4, 1],
  [1, 0],
  [-2, 0],
  [-5, 2],
  [-2, 4],
  [2, 3],
];

function leg(picture: Pixels, hipX: number, hipY: number, [forward, lift]: Foot, colour: Colour): void {
  const footY = picture.height - 2 - lift;
  for (const across of [0, 1, 2]) picture.line(hipX + across, hipY, hipX + forward + across, footY, colour);
  picture.rect(hipX + forward, footY - 1, 4, 2, colour).dot(hipX + forward + 4, footY, 'cream');
}

function standing(near: Foot, far: Foot, bob: number, face = head): Pixels {
  const picture = new Pixels(30, 30);
  leg(picture, 14, 22, far, 'moss');
  picture
    .draw(body, 1, 11 + bob)
    .draw(face, 11, 2 + bob)
    .draw(arm, 19, 15 + bob);
  leg(picture, 11, 21, near, 'fern');
  return picture.ellipse(9, 17 + bob, 7, 7, ramp(['fern', 'grass', 'leaf'], sphere(9, 17 + bob, 7), 0)).outlined();
}

function crouching(step: number): Pixels {
  const picture = new Pixels(38, 17);
  const low = ([forward, lift]: Foot): Foot => [forward, Math.min(lift, 1)];
  leg(picture, 15, 11, low(STRIDE[(step + 3) % 6]), 'moss');
  picture.draw(crouchedBody, 1, 4).draw(head, 20, 2 + (step % 3 === 1 ? 1 : 0));
  leg(picture, 11, 11, low(STRIDE[step]), 'fern');
  return picture.outlined();
}

function pterodactyl(beat: number): Pixels {
  const tip = [1, 6, 21, 17][beat];
  return new Pixels(32, 22)
    .polygon(
      [
        [13, 11],
        [19, 11],
        [15, tip + 1],
      ],
      'plum',
    )
    .polygon(
      [
        [9, 10],
        [24, 10],
        [31, 12],
        [22, 14],
        [12, 14],
      ],
      'violet',
    )
    .rect(13, 13, 8, 1, 'lilac')
    .polygon(
      [
        [8, 7],
        [17, 3],
        [13, 9],
      ],
      'pink',
    )
    .ellipse(6, 6, 8, 7, 'violet')
    .polygon(
      [
        [1, 11],
        [7, 8],
        [8, 12],
      ],
      'gold',
    )
    .line(3, 11, 7, 11, 'orange')
    .rect(8, 8, 2, 2, 'cream')
    .dot(8, 9, 'ink')
    .polygon(
      [
        [14, 11],
        [24, 11],
        [22, tip],
        [18, (tip + 11) / 2],
      ],
      'lilac',
    )
    .outlined();
}

const spike = new Pixels(22, 21)
  .polygon(
    [
      [11, 0],
      [21, 20],
      [1, 20],
    ],
    'red',
  )
  .polygon(
    [
      [11, 0],
      [21, 20],
      [14, 20],
    ],
    'wine',
  )
  .line(10, 4, 4, 16, 'peach')
  .rect(2, 19, 18, 1, 'wine')
  .outlined();

/** A balloon with room for an icon, over a board with room for a name. */
function sign(): Pixels {
  const lit = sphere(27, 1, 38);
  const gores = [ramp(['orange', 'gold', 'gold'], lit, 0), ramp(['peach', 'cream', 'cream'], lit, 0)];
  const silk = (x: number, y: number) => {
    const halfWidth = Math.sqrt(Math.max(20, 19 ** 2 - (y - 19) ** 2));
    return gores[Math.round((Math.abs(x - 45.5) / halfWidth) * 2.4) % 2](x, y);
  };
  const balloon = new Pixels(92, 66)
    .polygon(
      [
        [32, 30],
        [60, 30],
        [50, 41],
        [42, 41],
      ],
      silk,
    )
    .ellipse(27, 1, 38, 36, silk)
    .rect(42, 40, 8, 2, 'gold')
    .ellipse(33, 6, 26, 26, 'clay')
    .ellipse(34, 7, 24, 24, 'cream')
    .rect(2, 48, 88, 17, 'clay')
    .rect(1, 49, 90, 15, 'clay')
    .rect(2, 48, 88, 1, 'sand')
    .rect(2, 64, 88, 1, 'wood')
    .rect(3, 50, 86, 13, 'cream')
    .rect(3, 50, 86, 1, 'sand')
    .outlined();
  return balloon.line(42, 43, 22, 47, 'bark').line(49, 43, 69, 47, 'bark');
}

const arrow = new Pixels(11, 10)
  .rect(4, 1, 3, 4, 'butter')
  .polygon(
    [
      [1, 4],
      [10, 4],
      [5.5, 9.5],
    ],
    'gold',
  )
  .outlined();

export const actors = {
  ...sequence('run', 6, (step) => standing(STRIDE[step], STRIDE[(step + 3) % 6], step % 3 === 1 ? 1 : 0)),
  ...sequence('duck', 6, crouching),
  'rise-0': standing([-4, 1], [-4, 2], 0),
  'fall-0': standing([3, 2], [4, 3], 0),
  'crash-0': standing([5, 0], [5, 2], 2, dazedHead),
  ...sequence('bird', 4, pterodactyl),
  spike,
  sign: sign(),
  ...sequence('arrow', 4, (step) => new Pixels(11, 12).draw(arrow, 0, [0, 1, 2, 1][step])),
  shadow: new Pixels(20, 4).ellipse(0, 0, 20, 4, translucent('ink', 0.25)),
};
