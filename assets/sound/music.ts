import { loop, type Voice } from '../toolkit/index.ts';

const musicBox: Voice = { wave: 'bell', decay: 0.35, release: 0.4, volume: 0.2 };
const flute: Voice = { wave: 'triangle', attack: 0.04, release: 0.15, vibrato: 0.1, volume: 0.22 };
const harp: Voice = { wave: 'triangle', decay: 0.25, release: 0.3, volume: 0.13 };
const pad: Voice = { wave: 'sine', attack: 0.5, release: 0.7, volume: 0.07 };
const lead: Voice = { wave: 'pulse', decay: 0.45, release: 0.03, cutoff: 2600, vibrato: 0.08, volume: 0.2 };
const stab: Voice = { wave: 'square', decay: 0.07, cutoff: 1500, volume: 0.09 };
const bass: Voice = { wave: 'triangle', decay: 0.5, release: 0.03, volume: 0.3 };

/** Gentle: a waltz in G. */
const meadow = loop({
  tempo: 88,
  tracks: [
    {
      voice: flute,
      echo: 0.25,
      notes: `B4 - - D5 G5 - | F#5 - E5 - D5 - | E5 - - G5 B4 - | C5 - - - . . |
              B4 - - D5 G5 - | A5 - G5 - E5 - | D5 - - C5 A4 - | G4 - - - . .`,
    },
    {
      voice: harp,
      notes: `G2 D3 G3 B3 G3 D3 | D3 A3 D4 F#4 D4 A3 | E3 B3 E4 G4 E4 B3 | C3 G3 C4 E4 C4 G3 |
              G2 D3 G3 B3 G3 D3 | C3 G3 C4 E4 C4 G3 | D3 A3 D4 F#4 D4 A3 | G2 D3 G3 B3 D4 B3`,
    },
  ],
});

/** Gentle: slow bells over held chords. */
const stars = loop({
  tempo: 54,
  tracks: [
    {
      voice: musicBox,
      echo: 0.45,
      notes: 'E5 . B5 . A5 . . E5 | C6 . . A5 . G5 . . | E5 . G5 . D6 . . B5 | A5 . . D5 . B4 . .',
    },
    {
      voice: pad,
      notes: `A2+E3+C4+B4 - - - - - - - | F2+C3+A3+E4 - - - - - - - |
              C3+G3+E4+B4 - - - - - - - | G2+D3+B3+A4 - - - - - - -`,
    },
  ],
});

/** Gentle: a thoughtful music box, for studios and puzzles. */
const workshop = loop({
  tempo: 100,
  tracks: [
    {
      voice: musicBox,
      echo: 0.3,
      notes: `A4 . C5 . E5 . . C5 | D5 . . A4 . . . . | F5 . D5 . A4 . . Bb4 | C5 . . G4 . . . . |
              A4 . C5 . G5 . . E5 | F5 . . A5 . . D5 . | Bb4 . D5 . F5 . E5 . | C5 . . . . . G4 .`,
    },
    {
      voice: { ...bass, volume: 0.17 },
      notes: 'F2 - - C3 - - F3 . | D2 - - A2 - - D3 . | Bb2 - - F3 - - D3 . | C3 - - G2 - - C3 .',
    },
    {
      voice: harp,
      notes: '. . A3+E4 . . . A3+C4 . | . . F3+C4 . . . F3+A3 . | . . A3+D4 . . . Bb3+D4 . | . . G3+E4 . . . G3+C4 .',
    },
  ],
});

/** Lively: a bouncing tune in C. */
const romp = loop({
  tempo: 138,
  tracks: [
    {
      voice: lead,
      notes: `E5 . G5 E5 C5 - D5 E5 | A4 - C5 . E5 - . . | F5 . A5 F5 C5 - D5 E5 | D5 - B4 . G4 - . . |
              E5 . G5 E5 C6 - B5 G5 | A5 - E5 . C5 - D5 E5 | F5 - A5 . G5 - D5 . | C5 - - . . . G4 B4`,
    },
    {
      voice: bass,
      notes: `C3 . G2 . C3 . G2 B2 | A2 . E2 . A2 . E2 G2 | F2 . C3 . F2 . C3 A2 | G2 . D3 . G2 . A2 B2 |
              C3 . G2 . C3 . G2 B2 | A2 . E2 . A2 . E2 G2 | F2 . C3 . G2 . D3 . | C3 . G2 . C3 . G2 .`,
    },
    { notes: 'kick hat snare hat kick hat snare hat' },
  ],
});

/** Lively: a driving tune in E minor. */
const chase = loop({
  tempo: 152,
  tracks: [
    {
      voice: lead,
      echo: 0.2,
      notes: `E5 - - B4 E5 F#5 G5 - | E5 - - C5 E5 G5 A5 G5 | D5 - - B4 D5 G5 B5 - | A5 - F#5 - D5 - F#5 . |
              B5 - - G5 E5 G5 B5 - | C6 - B5 - G5 - E5 - | G5 - - D5 G5 A5 B5 G5 | A5 - - F#5 D5 - B4 D5`,
    },
    {
      voice: bass,
      notes: 'E2 E2 E3 E2 E2 E3 E2 D3 | C2 C2 C3 C2 C2 C3 C2 C3 | G2 G2 G3 G2 G2 G3 G2 G3 | D2 D2 D3 D2 D2 D3 F#2 A2',
    },
    {
      voice: stab,
      notes:
        '. G4+B4 . G4+B4 . . G4+B4 . | . E4+G4 . E4+G4 . . E4+G4 . | . D4+B4 . D4+B4 . . D4+B4 . | . F#4+A4 . F#4+A4 . . F#4+A4 .',
    },
    { notes: 'kick hat snare hat kick kick snare hat | kick hat snare hat kick hat snare snare' },
  ],
});

/** Steady: a march in D Dorian. */
const march = loop({
  tempo: 104,
  tracks: [
    {
      voice: { ...flute, wave: 'square', cutoff: 1100 },
      echo: 0.2,
      notes: `D4 - - A4 A4 - G4 A4 | C5 - G4 - E4 - - . | F4 - - A4 C5 - B4 C5 | D5 - B4 - G4 - - . |
              D5 - - A4 F5 - E5 D5 | E5 - C5 - G4 - - . | A4 - C5 - G4 - E4 - | D4 - - - - - . .`,
    },
    {
      voice: bass,
      notes: `D3 . A2 . D3 . A2 . | C3 . G2 . C3 . G2 . | F2 . C3 . F2 . C3 . | G2 . D3 . G2 . B2 . |
              D3 . A2 . D3 . A2 . | C3 . G2 . C3 . G2 . | F2 . C3 . A2 . E3 . | D3 . A2 . D3 . A2 .`,
    },
    { notes: 'kick . snare hat kick hat snare . | kick . snare hat kick snare snare hat' },
  ],
});

export default { meadow, stars, workshop, romp, chase, march };
