import { Button, Dialog, Note, Progress } from '../../shell/index.ts';
import { type Brief, COMPARED } from '../recipe.ts';
import { SEED_COUNT, summarise } from '../survey.ts';
import type { Survey, Surveyor } from '../surveyor.ts';
import { formatError, formatMs, formatPercent } from './format.ts';
import { SurveyChart } from './survey-chart.tsx';

function describe({ sample, size, choices }: Brief): string {
  const steering = choices.matchShares ? ', matching shares' : '';
  return `${sample.title}, ${size.width}×${size.height}, propagation: ${choices.propagation}, when stuck: ${choices.onStuck}${steering}.`;
}

function Charts({ rounds }: Pick<Survey, 'rounds'>) {
  const summaries = summarise(rounds);
  const trials = COMPARED.map((traversal) => rounds.map((round) => round[traversal]));
  return (
    <div class="compare-charts">
      <SurveyChart
        title="Finish rate"
        hint="Runs that filled every cell."
        bars={summaries.map(({ runs, finished }) => (runs > 0 ? finished / runs : null))}
        top={1}
        format={formatPercent}
        formatTick={formatPercent}
      />
      <SurveyChart
        title="Solver time"
        hint="Median of all runs, in ms. Each dot is one run."
        bars={summaries.map(({ ms }) => ms)}
        dots={trials.map((runs) => runs.map(({ ms }) => ms))}
        format={formatMs}
        formatTick={String}
      />
      <SurveyChart
        title="Share error"
        hint="Median of finished runs. 0 is the sample’s own mix."
        bars={summaries.map(({ shareError }) => shareError)}
        dots={trials.map((runs) => runs.flatMap(({ shareError }) => shareError ?? []))}
        format={formatError}
        formatTick={String}
      />
    </div>
  );
}

export function SurveyDialog({ surveyor }: { surveyor: Surveyor }) {
  const survey = surveyor.survey.value;
  if (!survey) return null;
  const { recipe, rounds, status, problem } = survey;
  const tally = `${rounds.length} of ${SEED_COUNT} seeds`;
  const isRunning = status === 'running';
  return (
    <Dialog title={`${SEED_COUNT} seeds, four orders`} wide onClose={() => surveyor.close()}>
      <p>{describe(recipe)}</p>
      <div class="compare-survey-status">
        {isRunning ? (
          <Progress label={tally} value={rounds.length / SEED_COUNT} />
        ) : (
          <Note kind={status === 'failed' ? 'problem' : status === 'done' ? 'success' : 'info'}>
            {status === 'done'
              ? `Measured just now, on this machine: ${tally}.`
              : `Stopped after ${tally}${problem ? `: ${problem}` : '.'}`}
          </Note>
        )}
        <Button onClick={() => (isRunning ? surveyor.cancel() : surveyor.start(recipe))}>
          {isRunning ? 'Cancel' : 'Run again'}
        </Button>
      </div>
      <Charts rounds={rounds} />
    </Dialog>
  );
}
