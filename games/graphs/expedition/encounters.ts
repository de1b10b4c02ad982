import type { Kind } from './map.ts';

export interface Traveller {
  health: number;
  /** The most health that rest can bring back. */
  stamina: number;
  /** Taken off every enemy's blow. */
  might: number;
  gold: number;
  keys: number;
}

export interface Outcome {
  story: string;
  change: Partial<Traveller>;
}

export interface Choice extends Outcome {
  label: string;
  /** Makes it a gamble: this happens instead, half of the time. */
  orElse?: Outcome;
}

export interface Encounter {
  title: string;
  story: string;
  choices: Choice[];
}

export const FRESH: Traveller = { health: 10, stamina: 10, might: 0, gold: 5, keys: 0 };

const ENEMIES = {
  slime: { power: 2, loot: 5, title: 'Slime', story: 'It wobbles across the path, full of other people’s coins.' },
  wolf: { power: 4, loot: 10, title: 'Wolf', story: 'It dozes on a lost pack, with one ear up.' },
  skeleton: { power: 5, loot: 15, title: 'Skeleton', story: 'It still keeps the toll, and rattles a cup at you.' },
  golem: { power: 6, loot: 25, title: 'Golem', story: 'The hillside stands up. A silver crown is wedged in its fist.' },
  dragon: {
    power: 11,
    loot: 70,
    title: 'Dragon',
    story: 'It lies on the island’s golden crown, and it is wide awake.',
  },
};

type Enemy = keyof typeof ENEMIES;

const isEnemy = (kind: Kind): kind is Enemy => kind in ENEMIES;
const TOLL = 10;

const choice = (label: string, change: Outcome['change'], story: string, orElse?: Outcome): Choice => ({
  label,
  change,
  story,
  orElse,
});
const walkOn = choice('Walk on', {}, 'You leave it be.');

const blowFrom = (enemy: Enemy, { might }: Traveller) => Math.max(1, ENEMIES[enemy].power - might);

function meetEnemy(enemy: Enemy, traveller: Traveller): Encounter {
  const { title, story, power, loot } = ENEMIES[enemy];
  const choices = [choice('Fight', { health: -blowFrom(enemy, traveller), gold: loot }, `You beat the ${enemy}.`)];
  const caught = { change: { health: -power }, story: `The ${enemy} catches you with your guard down.` };
  if (enemy === 'skeleton') choices.push(choice('Pay the toll', { gold: -TOLL }, 'It bows, and loses its head.'));
  else if (enemy === 'slime' || enemy === 'wolf') choices.push(choice('Sneak past', {}, 'It never notices.', caught));
  return { title, story, choices };
}

const PLACES: Record<Exclude<Kind, Enemy | 'mystery'>, Encounter> = {
  camp: {
    title: 'Camp',
    story: 'The fire is still warm. There is time for one thing before dark.',
    choices: [
      choice('Sleep', { health: 4 }, 'You wake up rested.'),
      choice('Sharpen your sword', { might: 1 }, 'It could split a hair.'),
    ],
  },
  key: {
    title: 'Key',
    story: 'A jewelled key hangs from a branch. Its lock cannot be far.',
    choices: [
      choice('Take it', { keys: 1 }, 'You pocket the key.'),
      choice('Prise out the jewel', { gold: 8 }, 'The key snaps, but the jewel is yours.'),
    ],
  },
  chest: {
    title: 'Chest',
    story: 'It is locked, and you can carry only one thing more.',
    choices: [
      choice('Take the coins', { keys: -1, gold: 25 }, 'Your pockets sag.'),
      choice('Take the blade', { keys: -1, might: 2 }, 'It hums in your hand.'),
      walkOn,
    ],
  },
  door: {
    title: 'Door',
    story: 'A locked door in the rock. Behind it, water drips and something glitters.',
    choices: [
      choice('Find the spring', { keys: -1, stamina: 3, health: 6 }, 'You have never felt better.'),
      choice('Raid the vault', { keys: -1, gold: 40, health: -2 }, 'The darts were worth it.'),
      walkOn,
    ],
  },
};

export const MYSTERIES: Encounter[] = [
  {
    title: 'A pedlar',
    story: 'Her pack is taller than she is. “No refunds.”',
    choices: [
      choice('Buy a tonic', { gold: -5, health: 4 }, 'It tastes of socks, and it works.'),
      choice('Buy a whetstone', { gold: -8, might: 1 }, 'A bargain.'),
      walkOn,
    ],
  },
  {
    title: 'Spotted mushrooms',
    story: 'They are either the very good kind or the other kind.',
    choices: [
      choice('Eat one', { stamina: 2, health: 4 }, 'The very good kind.', {
        change: { health: -2 },
        story: 'The other kind.',
      }),
      choice('Pick them to sell', { gold: 4 }, 'Somebody will want them.'),
    ],
  },
  {
    title: 'A sword in a stone',
    story: 'The stone is wrapped in brambles, and somebody has left a coin on it.',
    choices: [
      choice('Pull', { health: -3, might: 2 }, 'Out it comes, with some of your skin.'),
      choice('Take the coin', { gold: 3 }, 'No crown, but it is a start.'),
    ],
  },
  {
    title: 'A wishing well',
    story: 'A long way down, something clears its throat.',
    choices: [
      choice('Throw in gold', { gold: -5, stamina: 2, health: 2 }, '“Granted,” it says.'),
      choice('Climb down', { gold: 18 }, 'A century of wishes!', {
        change: { health: -3 },
        story: 'The rope was older than it looked.',
      }),
      walkOn,
    ],
  },
  {
    title: 'A crow with dice',
    story: 'It pushes a heap of coins towards you, and waits.',
    choices: [
      choice('Roll', { gold: 15 }, 'Sixes. The crow sulks.', {
        change: { gold: -5 },
        story: 'Ones. The crow is not surprised.',
      }),
      choice('Share its berries', { health: 1 }, 'Sour, but filling.'),
    ],
  },
  {
    title: 'An old knight',
    story: 'He came for the crown too, forty years ago, and stayed for the bees.',
    choices: [
      choice('Spar with him', { health: -1, might: 1 }, 'He still has a trick or two.'),
      choice('Stay for tea', { health: 2 }, 'The honey is excellent.'),
    ],
  },
];

/** `mystery` picks which of the mysteries it is, if it is one. */
export function encounterWith(kind: Kind, traveller: Traveller, mystery: number): Encounter {
  if (isEnemy(kind)) return meetEnemy(kind, traveller);
  return kind === 'mystery' ? MYSTERIES[mystery % MYSTERIES.length] : PLACES[kind];
}

/** What can be told of a stop from a distance. */
export function forecast(
  kind: Kind,
  traveller: Traveller,
): { title: string; line?: string; change?: Outcome['change'] } {
  if (isEnemy(kind)) return { title: ENEMIES[kind].title, change: meetEnemy(kind, traveller).choices[0].change };
  if (kind === 'mystery') return { title: 'Mystery', line: 'Who knows?' };
  const lines = {
    camp: 'Rest, or sharpen',
    key: 'Opens what lies beyond',
    chest: 'Gold or a blade',
    door: 'Health or riches',
  };
  return {
    title: PLACES[kind].title,
    line: kind !== 'camp' && kind !== 'key' && traveller.keys === 0 ? 'You have no key' : lines[kind],
  };
}

export const canAfford = ({ gold, keys }: Traveller, { change, orElse }: Choice) =>
  [change, orElse?.change].every((cost) => gold + (cost?.gold ?? 0) >= 0 && keys + (cost?.keys ?? 0) >= 0);

export function changed(traveller: Traveller, change: Outcome['change']): Traveller {
  const sum = (name: keyof Traveller) => traveller[name] + (change[name] ?? 0);
  const health = Math.max(0, Math.min(sum('health'), sum('stamina')));
  // The fallen collect nothing.
  if (health === 0) return { ...traveller, health };
  return { health, stamina: sum('stamina'), might: sum('might'), gold: sum('gold'), keys: sum('keys') };
}
