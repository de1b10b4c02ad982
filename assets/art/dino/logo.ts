import { type Colour, gradient, Pixels, sprite } from '../../toolkit/index.ts';

const LETTERS: Record<string, string> = {
  A: '.####. ##..## ##..## ###### ##..## ##..## ##..##',
  C: '.##### ##.... ##.... ##.... ##.... ##.... .#####',
  D: '#####. ##..## ##..## ##..## ##..## ##..## #####.',
  E: '###### ##.... ##.... #####. ##.... ##.... ######',
  L: '##... ##... ##... ##... ##... ##... #####',
  O: '.####. ##..## ##..## ##..## ##..## ##..## .####.',
  P: '#####. ##..## ##..## #####. ##.... ##.... ##....',
  R: '#####. ##..## ##..## #####. ##.##. ##..## ##..##',
  S: '.##### ##.... ##.... .####. ....## ....## #####.',
};

function word(text: string, face: readonly Colour[], side: Colour): Pixels {
  const letters = [...text].map((letter) => sprite({ '#': 'cream' }, LETTERS[letter]).scaled(2));
  const picture = new Pixels(
    letters.reduce((width, letter) => width + letter.width + 2, 0),
    18,
  );
  let left = 1;
  for (const letter of letters) {
    for (const top of [3, 2]) picture.draw(letter.copy().tint(side), left, top);
    picture.draw(letter.tint(gradient(face, 0, 13, 0)), left, 1);
    left += letter.width + 2;
  }
  return picture.outlined();
}

const collapse = word('COLLAPSE', ['cream', 'butter', 'gold', 'gold', 'orange'], 'wine');
const arcade = word('ARCADE', ['cream', 'cream', 'cream', 'sky'], 'ocean');

export const logo = new Pixels(collapse.width, 37).draw(collapse).draw(arcade, (collapse.width - arcade.width) / 2, 19);
