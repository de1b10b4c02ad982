import icons from '../../../assets/built/pictures/compare.ts';
import type { Playback } from '../../shared/playback.ts';
import { TRAVERSAL_LOOKS } from '../../shared/traversals.ts';
import { formatCount, Icon, Stats } from '../../shell/index.ts';
import { type Figures, hasFailed } from '../figures.ts';
import type { Timeline } from '../timeline.ts';
import { formatError, formatMs, formatPercent, NOTHING } from './format.ts';
import { ShareBars } from './share-bars.tsx';

interface CardProps {
  figures: Figures;
  timeline: Timeline;
  playback: Playback;
}

const FAILURES = { stuck: 'Stuck', unsolvable: 'No solution', 'gave up': 'Gave up' };

const capitalised = (text: string) => text[0].toUpperCase() + text.slice(1);

function Badge({ figures: { outcome, progress } }: Pick<CardProps, 'figures'>) {
  if (outcome === 'growing') return <span class="compare-badge">{formatPercent(Math.min(progress, 0.99))}</span>;
  const isDone = outcome === 'done';
  return (
    <span class={`compare-badge ${isDone ? 'done' : 'failed'}`}>
      <Icon name={isDone ? 'check' : 'close'} />
      <span>{isDone ? 'Done' : FAILURES[outcome]}</span>
    </span>
  );
}

/** Says where and why a run failed, in the half of the picture that the trouble is not in. */
function Failure({ figures: { outcome, step, restarts }, playback: { run, decidedAt } }: Omit<CardProps, 'timeline'>) {
  const conflict = outcome === 'gave up' ? undefined : run.conflict;
  const isLow = conflict && conflict.cell > decidedAt.length / 2;
  const effort = `${formatCount(step)} steps${restarts > 0 ? ` and ${formatCount(restarts)} restarts` : ''}`;
  return (
    <p class={`compare-failure ${isLow ? 'high' : ''}`}>
      <span>{conflict ? capitalised(conflict.message) : `Still unfinished after ${effort}`}</span>
    </p>
  );
}

export function RunCard({ figures, timeline: { recipe, timings }, playback }: CardProps) {
  const { traversal, outcome, ms, decisions, contradictions, shareError } = figures;
  const { title, line, colour } = TRAVERSAL_LOOKS[traversal];
  return (
    <article class="compare-card" aria-label={title} style={{ '--own': `var(--${colour})` }}>
      <header>
        <img src={icons[traversal]} alt="" />
        <h2>{title}</h2>
        <p>{line}</p>
        <Badge figures={figures} />
      </header>
      <div class="compare-opening">{hasFailed(outcome) && <Failure figures={figures} playback={playback} />}</div>
      <footer>
        <Stats
          rows={{
            'Solver time': timings ? formatMs(ms) : 'timing…',
            Decisions: formatCount(decisions),
            Contradictions: (
              <span class={contradictions > 0 ? 'compare-alarm' : ''}>{formatCount(contradictions)}</span>
            ),
            'Share error': shareError === undefined ? NOTHING : formatError(shareError),
          }}
        />
        <ShareBars recipe={recipe} shares={figures.shares} />
      </footer>
    </article>
  );
}
