import { after, arpeggio, layer, tone, type Voice } from '../toolkit/index.ts';

const chime: Voice = { wave: 'bell', decay: 0.08, release: 0.16, volume: 0.16 };
const scratch = (pitch: number, seconds: number, volume: number) =>
  tone(pitch, seconds, { wave: 'noise', decay: seconds, volume });

export default {
  ink: layer(tone('G4', 0.05, { wave: 'triangle', decay: 0.05, volume: 0.22 }), scratch(4000, 0.015, 0.05)),
  pencil: layer(scratch(6000, 0.025, 0.07), after(0.04, scratch(4500, 0.03, 0.06))),
  line: arpeggio('G5 B5 D6', 0.055, chime),
  step: scratch(700, 0.03, 0.1),
  hurt: layer(
    scratch(2200, 0.12, 0.25),
    tone('E3', 0.16, { wave: 'square', sweep: -10, decay: 0.1, cutoff: 1200, volume: 0.2 }),
  ),
  coins: arpeggio('B5 E6 B5 E6', 0.045, chime),
  boon: arpeggio('C5 G5 E6', 0.08, { ...chime, release: 0.3 }),
  unlock: layer(scratch(3000, 0.02, 0.2), after(0.09, tone('A3', 0.06, { wave: 'pulse', decay: 0.04, volume: 0.2 }))),
};
