import type { Card, SceneDefinition } from './scene.ts';

export const HOME = 'dino';
export const MENU = 'menu';

export interface Entry extends Card {
  /** The scene's folder, which is also its route. */
  name: string;
}

const cards = import.meta.glob<Card>('../*/card.ts', { eager: true, import: 'default' });
const modules = import.meta.glob<SceneDefinition>('../*/scene.{ts,tsx}', { import: 'default' });

/** Every scene, in the menu's order. */
export const catalog: readonly Entry[] = Object.entries(cards)
  .map(([path, card]) => ({ ...card, name: path.split('/')[1] }))
  .sort((a, b) => a.order - b.order);

export const findEntry = (name: string) => catalog.find((entry) => entry.name === name);

export function loadDefinition(name: string): Promise<SceneDefinition> {
  const load = modules[`../${name}/scene.tsx`] ?? modules[`../${name}/scene.ts`];
  if (!load) throw new Error(`games/${name} has a card but no scene.tsx.`);
  return load();
}
