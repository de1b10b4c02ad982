import { Run } from 'collapse-arcade';
import type { Walkthrough } from '../stepper.ts';
import { chartingOptions, expeditionProblem, KINDS, type Kind, type Length } from './map.ts';

/** The making of a map, one move of the solver at a time. */
export class Charting implements Walkthrough {
  focus = -1;
  private readonly run: Run;

  constructor(seed: string, length: Length) {
    this.run = new Run(expeditionProblem(length), chartingOptions(seed));
  }

  get isOver(): boolean {
    return this.run.status !== 'running';
  }

  optionsAt(stop: number): Kind[] {
    return this.run.wave.optionsAt(stop).map((tile) => KINDS[tile]);
  }

  step(): string {
    const step = this.run.step();
    if (!step || this.isOver) return this.hurry();
    this.focus = step.cell;
    const others = step.changed.filter((stop) => stop !== step.cell).length;
    const sequel =
      step.contradiction >= 0 ? 'That leaves a stop where nothing fits.' : `Other stops affected: ${others}.`;
    if (step.kind === 'decide') return `The solver puts a ${KINDS[step.tile]} here. ${sequel}`;
    return step.kind === 'backtrack'
      ? `It takes the ${KINDS[step.tile]} back. ${sequel}`
      : 'It clears some stops, to try again.';
  }

  hurry(): string {
    this.run.advance();
    this.focus = -1;
    const { decisions, contradictions } = this.run.stats;
    return `The map is charted. Choices: ${decisions}. Dead ends: ${contradictions}.`;
  }

  dispose(): void {
    this.run.dispose();
  }
}
