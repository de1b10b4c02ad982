import { after, arpeggio, echo, layer, tone, type Voice } from '../toolkit/index.ts';

const horn: Voice = { wave: 'saw', cutoff: 1500, attack: 0.015, release: 0.08, volume: 0.2 };
const steel = (pitch: string) =>
  layer(
    tone(pitch, 0.1, { wave: 'bell', decay: 0.05, volume: 0.18 }),
    tone(7000, 0.07, { wave: 'noise', decay: 0.025, volume: 0.2 }),
  );
const drum = tone('G2', 0.14, { sweep: -9, decay: 0.08, volume: 0.35 });

export default {
  lay: tone('D5', 0.02, { wave: 'triangle', decay: 0.02, volume: 0.1 }),
  select: arpeggio('G4 D5', 0.04, { wave: 'triangle', decay: 0.06, volume: 0.22 }),
  step: layer(
    tone(1500, 0.03, { wave: 'noise', decay: 0.015, volume: 0.12 }),
    tone('C3', 0.04, { sweep: -5, decay: 0.03, volume: 0.16 }),
  ),
  clash: layer(drum, steel('E6'), after(0.09, steel('B5'))),
  capture: after(0.12, arpeggio('G4 C5 E5 G5', 0.07, horn)),
  loss: after(0.12, arpeggio('Eb4 C4 G3', 0.11, horn)),
  fall: echo(layer(drum, after(0.15, drum), tone('C3', 0.6, { ...horn, sweep: -5, decay: 0.4 })), 0.2),
  levy: arpeggio('C6 G6', 0.04, { wave: 'bell', decay: 0.05, release: 0.08, volume: 0.12 }),
  call: layer(drum, arpeggio('C4 G4', 0.1, horn)),
};
