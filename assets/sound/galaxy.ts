import { after, arpeggio, echo, layer, tone, type Voice } from '../toolkit/index.ts';

const glass: Voice = { wave: 'bell', decay: 0.12, release: 0.25, volume: 0.2 };

export default {
  scatter: echo(arpeggio('A4 E5 B5 C6 E6 B6', 0.045, { ...glass, volume: 0.11 }), 0.16),
  inspect: arpeggio('E6 A6', 0.04, { wave: 'sine', decay: 0.05, volume: 0.13 }),
  order: tone('A4', 0.07, { wave: 'pulse', sweep: 7, cutoff: 1800, volume: 0.16 }),
  gather: echo(arpeggio('A5 C6 E6', 0.05, glass), 0.14, 0.25),
  taken: arpeggio('E4 C4', 0.07, { wave: 'square', decay: 0.1, cutoff: 900, volume: 0.14 }),
  boost: layer(
    tone(1500, 0.3, { wave: 'noise', attack: 0.08, release: 0.2, sweep: 20, cutoff: 2200, volume: 0.1 }),
    after(0.03, tone('A3', 0.25, { sweep: 12, release: 0.15, volume: 0.12 })),
  ),
  dragged: tone('E3', 0.5, { wave: 'saw', attack: 0.06, sweep: -12, vibrato: 0.7, cutoff: 500, release: 0.2 }),
};
