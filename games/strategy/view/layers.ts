/** What covers what, lowest first. */
export const LAYERS = {
  paper: 0,
  survey: 1,
  ground: 2,
  waves: 3,
  wash: 4,
  borders: 5,
  roads: 6,
  plots: 7,
  armies: 8,
  cursor: 9,
  plates: 10,
  signs: 11,
  news: 12,
};
