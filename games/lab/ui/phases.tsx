import { lab } from 'collapse-arcade';

const PHASES = [
  { key: 'learn', name: 'learn', meaning: 'making the rules, once' },
  { key: 'setUp', name: 'set up', meaning: 'laying out the cells' },
  { key: 'choose', name: 'choose', meaning: 'picking a cell and its tile' },
  { key: 'propagate', name: 'propagate', meaning: 'narrowing the neighbours' },
  { key: 'undo', name: 'undo', meaning: 'backing out of trouble' },
] as const;

function Bar({ name, points }: lab.Series) {
  const { size, phaseMs } = points.findLast((point) => point.phaseMs) ?? {};
  if (!phaseMs) return null;
  const total = PHASES.reduce((sum, { key }) => sum + phaseMs[key], 0);
  const parts = PHASES.map((phase) => {
    const percent = (100 * phaseMs[phase.key]) / total;
    return { ...phase, percent, text: `${phase.name} ${Math.round(percent)}%` };
  });
  return (
    <div class="lab-phase-row">
      <b>{name}</b>
      <div class="lab-bar" role="img" aria-label={parts.map(({ text }) => text).join(', ')}>
        {parts.map(({ key, percent, text }) => (
          <span key={key} class={`lab-${key}`} style={{ flexGrow: percent }} title={text}>
            <span>{text}</span>
          </span>
        ))}
      </div>
      <span class="hint">
        {lab.describeFigure('ms', total)} at {size}
      </span>
    </div>
  );
}

/** Each series at the largest size that it finished. */
export function Phases({ report }: { report: lab.Report }) {
  return (
    <section class="lab-card">
      <h3>Where the time goes</h3>
      {report.series.map((series) => (
        <Bar key={series.name} {...series} />
      ))}
      <ul class="lab-key hint">
        {PHASES.map(({ key, name, meaning }) => (
          <li key={key}>
            <i class={`lab-${key}`} /> <b>{name}</b>: {meaning}
          </li>
        ))}
      </ul>
    </section>
  );
}
