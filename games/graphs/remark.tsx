import { Button } from '../shell/index.ts';
import type { Stepper } from './stepper.ts';

/** What the solver has just done, and the way back from watching it. */
export function SolverRemark({ stepper, back }: { stepper: Stepper; back: string }) {
  return (
    <div class="graphs-remark">
      <p role="status" aria-live={stepper.pace.value === 'still' ? 'polite' : 'off'}>
        {stepper.shown.value?.remark}
      </p>
      <Button kind="primary" icon="undo" onClick={() => stepper.stop()}>
        {back}
      </Button>
    </div>
  );
}
