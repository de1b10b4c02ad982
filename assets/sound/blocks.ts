import { arpeggio, echo, layer, tone } from '../toolkit/index.ts';

export default {
  knock: layer(
    tone('G4', 0.035, { sweep: -9, decay: 0.03, volume: 0.12 }),
    tone(2400, 0.015, { wave: 'noise', cutoff: 1600, volume: 0.05 }),
  ),
  turn: tone(2600, 0.14, { wave: 'noise', attack: 0.06, sweep: -10, cutoff: 1100, volume: 0.1 }),
  done: echo(arpeggio('E5 C5 D5 G4', 0.16, { wave: 'bell', decay: 0.35, release: 0.5, volume: 0.14 }), 0.24, 0.22),
};
