import { filesFrom, loadSource } from 'collapse-arcade';
import { describe, expect, test } from 'vitest';
import { garden, lanes, quest } from './fixtures.ts';

const NAME = 'pré œ';
const pictures = { [`${NAME}.png`]: garden['Garden/lawn.png'], 'path.png': garden['Garden/path.png'] };
const utf16 = (text) => Buffer.from(text, 'utf16le');

const FORMATS = {
  'set.toml': { clean: lanes.replaceAll('grass', NAME), comment: ' # "x" = [', weight: ['= 6', '= "6,0"'] },
  'set.xml': {
    clean: garden['Garden.xml'].replaceAll('lawn', NAME),
    comment: '<!-- <tile/> -->',
    weight: ['"3"', '" 3,0"'],
  },
  'set.json': { clean: quest.replaceAll('camp', NAME), comment: ' /* " */ // [', weight: [': 3', ': "3,0"'] },
};

describe.each(Object.entries(FORMATS))('%s', (file, { clean, comment, weight }) => {
  const load = (content) => loadSource(filesFrom({ ...pictures, [file]: content }), file);

  test.each([
    ['a byte-order mark', `\ufeff${clean}`],
    ['UTF-16', utf16(`\ufeff${clean}`)],
    ['UTF-16, big end first', utf16(`\ufeff${clean}`).swap16()],
    ['UTF-16 without a mark', utf16(clean)],
    ['Windows-1252', Buffer.from(clean.replaceAll('œ', '\x9c'), 'latin1')],
    ['CRLF', clean.replaceAll('\n', '\r\n')],
    ['CR', clean.replaceAll('\n', '\r')],
    ['decomposed accents', clean.normalize('NFD')],
    ['comments', clean.replaceAll('\n', `${comment}\n`)],
    [
      'no-break spaces',
      file === 'set.xml' ? clean.replace('"path"', '"path\xa0"') : clean.replace(/(?<=[=:]) /g, '\xa0'),
    ],
    ['a decimal comma', clean.replace(...weight)],
  ])('reads the same with %s', async (_, variant) => {
    expect(variant).not.toEqual(clean);
    expect(await load(variant)).toEqual(await load(clean));
  });

  test('refuses a comma that could mark thousands, by line', async () => {
    const line = clean.slice(0, clean.indexOf(weight[0])).split('\n').length;
    const ambiguous = clean.replace(weight[0], weight[1].replace(',0', ',000')).replaceAll('\n', `${comment}\r\n`);
    await expect(load(utf16(ambiguous))).rejects.toThrow(new RegExp(`^${file}:${line}: "weight" is .* could mean`));
  });
});

test.each(['true', 'True', 'TRUE', '"True"'])('%s is true, and stays as it is within a name', async (word) => {
  const toml = `version = 1\ntiles = [{ name = "= True", mirror = ${word} }]`;
  expect((await loadSource(filesFrom({ 'set.toml': toml }))).rules.names).toEqual(['= True 0', '= True 0m']);
});

test('XML may declare another code page, and use character references', async () => {
  const xml =
    '<?xml version="1.0" encoding="windows-1251"?><set><tiles><tile name="\xe4&amp;&#233;&#x41;"/></tiles></set>';
  const files = { 'set.xml': Buffer.from(xml, 'latin1'), 'д&éA.png': pictures['path.png'] };
  expect((await loadSource(filesFrom(files))).rules.names).toEqual(['д&éA 0']);
});

test.each([
  [
    'a.json',
    '{\n"version": 1\n"tiles": [] }',
    'a.json:3: not valid JSON: expected a comma or a closing bracket, but found "tiles"',
  ],
  ['a.json', '{\n"tiles": [1,\n', 'a.json:2: not valid JSON: expected a value, but found the end of the file'],
  ['a.json', '{\nversion: 1 }', 'a.json:2: not valid JSON: expected a key in double quotes'],
  ['a.toml', 'version = 1\nname = "open\n', 'a.toml:2: not valid TOML'],
  ['a.xml', '<set>\n<tiles>\n</set>', 'a.xml:3: not valid XML'],
  [
    'a.toml',
    Buffer.from('version = 1 # \xc3\xa9\nname = "\xe9"', 'latin1'),
    'a.toml:2: the encoding of this line is unclear',
  ],
  ['a.toml', Buffer.from('version = 1\nname = "\xf2\xf0\xe0\xe2\xe0"', 'latin1'), 'a.toml:2: the encoding'],
  ['a.xml', ' \n', 'a.xml: the file is empty'],
])('broken %s names its line', (file, text, message) =>
  expect(loadSource(filesFrom({ [file]: text }))).rejects.toThrow(message),
);
