import { readFileSync } from 'node:fs';
import { compileTileSet, parseTileSet, sidesOf, type TileForm } from '../../../solver/index.ts';
import { type Pixels, tiled } from '../../toolkit/index.ts';
import { city } from './city.ts';
import { country, turf } from './ground.ts';
import { FACTION_COLOURS } from './heraldry.ts';
import { waters, withBridge, withRoad } from './ways.ts';

const SHEET_COLUMNS = 16;

function draw({ name, base, faces }: TileForm): Pixels {
  const sockets = sidesOf('square').map((side) => faces[side][0]);
  const facesWith = (pattern: RegExp) => sockets.flatMap((socket, face) => (pattern.test(socket) ? [face] : []));
  const roads = facesWith(/road/);
  const colour = FACTION_COLOURS.find((candidate) => base.groups?.includes(candidate));
  if (colour) return city(colour, roads);
  if (base.groups?.includes('road')) return withRoad(turf(name), roads, name);
  if (base.name in country) return country[base.name];

  // A face is read clockwise, so its first part names the corner where it begins.
  const wetCorners = sockets.map((socket) => socket.startsWith('sea'));
  const water = waters(base.name, wetCorners, facesWith(/flow/), name);
  return roads.length > 0 ? withBridge(water, roads, name) : water;
}

const { forms } = compileTileSet(parseTileSet(readFileSync(new URL('strategy.toml', import.meta.url), 'utf8')));
const pictures = forms.toSorted((a, b) => Number(a.art) - Number(b.art)).map(draw);

export default tiled(pictures, SHEET_COLUMNS);
