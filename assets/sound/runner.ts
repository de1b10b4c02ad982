import { after, arpeggio, echo, layer, loop, tone, type Voice } from '../toolkit/index.ts';

const chime: Voice = { wave: 'bell', decay: 0.1, release: 0.15, volume: 0.2 };

const hiss = (pitch: number, seconds: number, voice: Voice) => tone(pitch, seconds, { wave: 'noise', ...voice });

const gallop = (root: string, octave: string, fifth: string) =>
  `${root} . ${octave} ${root} . ${root} ${fifth} ${octave}`;
const offbeats = (chord: string) => `. ${chord} . ${chord} . ${chord} . ${chord}`;

const BARS = {
  Am: [gallop('A2', 'A3', 'E3'), offbeats('C4+E4')],
  F: [gallop('F2', 'F3', 'C3'), offbeats('C4+F4')],
  C: [gallop('C3', 'C4', 'G3'), offbeats('E4+G4')],
  G: [gallop('G2', 'G3', 'D3'), offbeats('B3+D4')],
  E: [gallop('E2', 'E3', 'B2'), offbeats('B3+G#4')],
};
const CHANGES = ['Am', 'Am', 'F', 'G', 'Am', 'Am', 'F', 'E', 'F', 'G', 'C', 'Am', 'F', 'G', 'E', 'E'] as const;

/** A verse in A minor and a brighter chorus, over a galloping bass. */
const tune = loop({
  tempo: 152,
  tracks: [
    {
      voice: { wave: 'pulse', cutoff: 2200, decay: 0.35, vibrato: 0.12, volume: 0.2 },
      echo: 0.22,
      notes: `A4 . C5 D5 E5 - D5 C5 | E5 - . A5 G5 E5 D5 . | C5 . C5 D5 F5 - E5 C5 | D5 - - B4 G4 - . . |
              A4 . C5 D5 E5 - G5 A5 | C6 - B5 A5 E5 - . . | F5 E5 F5 A5 C6 - A5 F5 | E5 - G#5 - B5 - - . |
              A5 - - C6 - - A5 - | B5 - - D6 - - B5 G5 | E6 - D6 C6 G5 - E5 G5 | A5 - - - . E5 G5 A5 |
              C6 - - A5 - - F5 A5 | D6 - - B5 - - G5 B5 | E6 - D6 - B5 - G#5 - | E5 - D5 - B4 - G#4 .`,
    },
    { voice: { decay: 0.2, volume: 0.34 }, notes: CHANGES.map((chord) => BARS[chord][0]).join(' | ') },
    {
      voice: { wave: 'square', cutoff: 1300, decay: 0.07, volume: 0.08 },
      notes: CHANGES.map((chord) => BARS[chord][1]).join(' | '),
    },
    { notes: 'kick hat snare hat kick kick snare hat | kick hat snare hat hat kick snare snare' },
  ],
});

export default {
  tune,
  dodge: hiss(3000, 0.09, { attack: 0.03, sweep: 14, cutoff: 2500, volume: 0.11 }),
  jump: tone('D4', 0.13, { wave: 'pulse', sweep: 14, cutoff: 2000, volume: 0.16 }),
  roll: layer(
    hiss(1800, 0.3, { sweep: -12, decay: 0.18, cutoff: 1200, volume: 0.18 }),
    tone('A3', 0.12, { sweep: -9, volume: 0.16 }),
  ),
  land: layer(
    tone(110, 0.06, { wave: 'sine', sweep: -8, volume: 0.3 }),
    hiss(2000, 0.04, { decay: 0.02, volume: 0.08 }),
  ),
  bump: layer(
    tone(130, 0.1, { wave: 'square', sweep: -10, cutoff: 700, volume: 0.3 }),
    hiss(1500, 0.06, { decay: 0.04, volume: 0.15 }),
  ),
  coin: arpeggio('C5 G5', 0.035, { ...chime, decay: 0.06, release: 0.08, volume: 0.13 }),
  multiply: arpeggio('E5 A5 C6 E6', 0.055, chime),
  magnet: echo(tone('A3', 0.28, { wave: 'square', sweep: 24, vibrato: 1, cutoff: 1800, volume: 0.16 }), 0.1),
  shield: echo(arpeggio('A4 E5 A5 B5 E6', 0.05, chime), 0.11),
  shatter: layer(hiss(9000, 0.25, { decay: 0.09, volume: 0.22 }), arpeggio('E6 B5 G5 D5', 0.04, chime)),
  crash: layer(
    hiss(2600, 0.35, { sweep: -24, decay: 0.13, volume: 0.35 }),
    tone(120, 0.25, { wave: 'sine', sweep: -16, decay: 0.15, volume: 0.4 }),
    after(0.25, tone('E5', 0.4, { sweep: -17, vibrato: 0.7, volume: 0.14 })),
  ),
  record: after(0.6, arpeggio('A4 C#5 E5 A5 E5 A5', 0.07, chime)),
};
