import { arpeggio, echo, layer, tone, type Voice } from '../toolkit/index.ts';

const chime: Voice = { wave: 'bell', decay: 0.09, release: 0.14, volume: 0.22 };
const reed: Voice = { wave: 'square', cutoff: 1400, volume: 0.2 };

export default {
  move: tone('A5', 0.02, { decay: 0.02, volume: 0.16 }),
  click: layer(
    tone('E5', 0.03, { decay: 0.03, sweep: 5, volume: 0.25 }),
    tone(6000, 0.004, { wave: 'noise', decay: 0.004, volume: 0.08 }),
  ),
  confirm: arpeggio('E5 B5', 0.06, chime),
  back: arpeggio('B4 E4', 0.06, chime),
  pause: arpeggio('G5 D5 G4', 0.05, chime),
  resume: arpeggio('G4 D5 G5', 0.05, chime),
  error: arpeggio('Eb3 C3', 0.09, reed),
  win: echo(arpeggio('C5 E5 G5 C6 G5 C6 E6', 0.09, { ...chime, decay: 0.16, release: 0.3 }), 0.18),
  lose: echo(arpeggio('G4 Eb4 D4 C4 G3', 0.17, { ...reed, decay: 0.3, release: 0.2, vibrato: 0.2 }), 0.2),
};
