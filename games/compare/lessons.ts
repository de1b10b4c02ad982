import type { Choices } from './recipe.ts';
import type { View } from './views.ts';

export type Switches = Required<Pick<Choices, 'propagation' | 'onStuck' | 'matchShares'>>;

/** A setting, and a sentence on what it shows. */
export interface Case {
  switches: Switches;
  sentence: string;
}

export interface Lesson {
  title: string;
  sample: string;
  view: View;
  opening: Case;
  /** The same with one switch thrown, and the words on the button that throws it. */
  contrast: Case & { label: string };
}

const NAIVE: Switches = { propagation: 'neighbours', onStuck: 'stop', matchShares: false };
const USUAL: Switches = { propagation: 'full', onStuck: 'repair', matchShares: false };

/** Every sentence is tested over many seeds. */
export const LESSONS = {
  stuck: {
    title: 'Why naive random gets stuck',
    sample: 'meadow',
    view: 'picture',
    opening: {
      switches: NAIVE,
      sentence:
        'Looking only next door, random order soon leaves a gap between a red flower and a blue one, where nothing fits. The other three grow outwards, and finish.',
    },
    contrast: {
      label: 'Try full propagation',
      switches: { ...NAIVE, propagation: 'full' },
      sentence: 'Now each red flower keeps blue ones at a safe distance, and even random order finishes.',
    },
  },
  shares: {
    title: 'How scanlines skew the shares',
    sample: 'meadow',
    view: 'picture',
    opening: {
      switches: USUAL,
      sentence:
        'A scanline drifts to whatever fits most easily, so both end with too much grass and too few red flowers. White marks show the sample’s shares.',
    },
    contrast: {
      label: 'Try matching shares',
      switches: { ...USUAL, matchShares: true },
      sentence: 'Now a tile that falls behind gains weight, and every bar ends close to the sample’s white mark.',
    },
  },
  propagation: {
    title: 'What propagation buys',
    sample: 'dungeon',
    view: 'entropy',
    opening: {
      switches: { ...NAIVE, propagation: 'full' },
      sentence:
        'Each decision rules out options far around it, so most cells need no decision of their own, and most runs finish with nothing taken back.',
    },
    contrast: {
      label: 'Try neighbours only',
      switches: NAIVE,
      sentence: 'Now a decision is felt only next door, and all four run into a cell where nothing fits.',
    },
  },
  repair: {
    title: 'What repair does',
    sample: 'farm',
    view: 'contradictions',
    opening: {
      switches: { ...NAIVE, onStuck: 'repair' },
      sentence:
        'At a contradiction, repair takes back a few decisions or clears the patch around it, and keeps the rest. All four finish, though random needs it most.',
    },
    contrast: {
      label: 'Try restarting instead',
      switches: { ...NAIVE, onStuck: 'restart' },
      sentence:
        'Now each contradiction throws everything away. Random never gets far, and only Shannon usually finishes.',
    },
  },
} as const satisfies Record<string, Lesson>;

/** The lesson and case that are true of a sample and choices. Any further choice, but for the seed, rules them out. */
export function caseOf(sample: string, { seed: _, ...choices }: Choices): { lesson: Lesson; shown: Case } | undefined {
  const given = Object.entries(choices).filter(([, value]) => value !== undefined);
  const isSet = ({ switches }: Case) => given.every(([name, value]) => switches[name as keyof Switches] === value);
  for (const lesson of Object.values<Lesson>(LESSONS)) {
    const shown = lesson.sample === sample && [lesson.opening, lesson.contrast].find(isSet);
    if (shown) return { lesson, shown };
  }
  return undefined;
}
