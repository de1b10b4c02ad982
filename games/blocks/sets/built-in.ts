import { filesFromUrls } from 'collapse-arcade';
import starter from '../../../assets/built/tilesets/starter/index.ts';
import terrain from '../../../assets/built/tilesets/terrain/index.ts';
import town from '../../../assets/built/tilesets/town/index.ts';
import { type BlockSet, openSet } from './block-set.ts';

export const DEFAULT_SET = 'town';

export const BUILT_IN = new Map<string, { title: string; main: string; files: Record<string, string> }>([
  [DEFAULT_SET, { title: 'Castle town', ...town }],
  ['terrain', { title: 'Hills and lakes', ...terrain }],
  ['starter', { title: 'Two blocks', ...starter }],
]);

export async function loadBuiltIn(id: string): Promise<BlockSet | undefined> {
  const entry = BUILT_IN.get(id);
  return entry && openSet(filesFromUrls(entry.files), entry.main);
}
