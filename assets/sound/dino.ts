import { arpeggio, echo, layer, tone } from '../toolkit/index.ts';

export default {
  jump: tone('G4', 0.11, { wave: 'pulse', sweep: 10, cutoff: 2600, volume: 0.2 }),
  land: layer(
    tone('D3', 0.05, { sweep: -9, decay: 0.05, volume: 0.28 }),
    tone(1800, 0.04, { wave: 'noise', decay: 0.03, volume: 0.09 }),
  ),
  duck: tone(2600, 0.1, { wave: 'noise', sweep: -14, decay: 0.08, volume: 0.1 }),
  pass: arpeggio('C6 G6', 0.045, { wave: 'bell', decay: 0.06, release: 0.1, volume: 0.14 }),
  milestone: arpeggio('G5 C6 E6', 0.06, { wave: 'square', cutoff: 2400, decay: 0.1, release: 0.12, volume: 0.14 }),
  enter: echo(arpeggio('C4 G4 C5 E5 G5 C6', 0.045, { wave: 'bell', decay: 0.1, release: 0.12, volume: 0.22 }), 0.1),
  crash: layer(
    tone(2400, 0.22, { wave: 'noise', sweep: -20, decay: 0.1, volume: 0.28 }),
    tone('A3', 0.35, { wave: 'square', sweep: -17, cutoff: 1200, decay: 0.25, volume: 0.22 }),
  ),
};
