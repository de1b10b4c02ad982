import { after, arpeggio, echo, layer, tone, type Voice } from '../toolkit/index.ts';

const droplet: Voice = { wave: 'bell', attack: 0.008, decay: 0.09, release: 0.2, volume: 0.13 };
const chime: Voice = { wave: 'bell', decay: 0.25, release: 0.5, volume: 0.16 };

/** A rising pentatonic scale in the key of the `meadow` music, so that any of them go together. */
const growth = ['G4', 'A4', 'B4', 'D5', 'E5', 'G5', 'A5', 'B5'];

export default {
  ...Object.fromEntries(growth.map((note, index) => [`grow-${index}`, tone(note, 0.08, droplet)])),
  stuck: layer(
    tone('D3', 0.12, { sweep: -3, decay: 0.12 }),
    after(0.13, tone('Bb2', 0.26, { sweep: -4, decay: 0.2, vibrato: 0.3 })),
  ),
  done: echo(arpeggio('G4 B4 D5 G5 B5 D6', 0.075, chime), 0.22, 0.25),
  pollen: arpeggio('D6 G6', 0.05, droplet),
  pin: tone('B4', 0.04, { sweep: -7, decay: 0.04 }),
  erase: tone(5000, 0.12, { wave: 'noise', attack: 0.04, sweep: -12, cutoff: 1800, volume: 0.12 }),
};
