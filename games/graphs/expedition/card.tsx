import type { Signal } from '@preact/signals';
import type { ComponentChildren } from 'preact';
import pictures from '../../../assets/built/pictures/graphs.ts';
import { Button } from '../../shell/index.ts';
import { pointsAt } from '../edges.tsx';
import { canAfford, forecast, type Outcome, type Traveller } from './encounters.ts';
import { encounterIn, hereIn, type Journey, scoreOf } from './journey.ts';
import { LENGTHS } from './map.ts';
import type { ExpeditionSession } from './session.ts';

const TOKEN_NAMES = { health: 'health', stamina: 'most health', might: 'might', gold: 'gold', keys: 'keys' };

/** Points per layer that earn each title. */
const RANKS = [
  [13, 'Legend of the isles'],
  [9, 'Treasure hunter'],
  [6, 'Pathfinder'],
  [0, 'Survivor'],
] as const;

export function Token({ of, children }: { of: keyof Traveller; children: ComponentChildren }) {
  return (
    <span class="expedition-token" title={TOKEN_NAMES[of]}>
      <img src={pictures[of]} alt={TOKEN_NAMES[of]} />
      {children}
    </span>
  );
}

export function Change({ change }: Pick<Outcome, 'change'>) {
  const entries = Object.entries(change) as [keyof Traveller, number][];
  if (entries.length === 0) return <span>nothing</span>;
  return (
    <>
      {entries.map(([name, amount]) => (
        <Token key={name} of={name}>
          {amount < 0 ? `−${-amount}` : `+${amount}`}
        </Token>
      ))}
    </>
  );
}

interface Offer {
  label: string;
  picture?: string;
  detail?: ComponentChildren;
  disabled?: boolean;
  /** The stop that it leads to. */
  stop?: number;
  take(): void;
}

interface Leaf {
  picture?: string;
  title: string;
  story: ComponentChildren;
  offers: Offer[];
}

function fork(journey: Journey, session: ExpeditionSession): Leaf {
  const { outcome, stops, log, traveller } = journey;
  const offers = stops[hereIn(journey)].next.map((stop, move) => {
    const { title, line, change } = forecast(log.kinds[stop], traveller);
    const beyond = () => `Then: ${stops[stop].next.map((next) => log.kinds[next]).join(' or ')}`;
    const detail = change ? <Change change={change} /> : log.kinds[stop] === 'key' ? beyond() : line;
    return { label: title, picture: pictures[log.kinds[stop]], detail, stop, take: () => session.pick(move) };
  });
  if (!outcome)
    return { title: 'Landfall', story: 'Two crowns lie at the far end. Bring one home. Which way?', offers };
  const hasChanged = Object.keys(outcome.change).length > 0;
  const story = (
    <>
      {outcome.story} {hasChanged && <Change change={outcome.change} />}
    </>
  );
  return { title: 'Which way?', story, offers };
}

function encounter(journey: Journey, session: ExpeditionSession): Leaf {
  const { traveller, log } = journey;
  const { title, story, choices } = encounterIn(journey);
  const offers = choices.map((choice, move) => {
    const [isFatal, mayBeFatal] = [choice, choice.orElse].map(
      (one) => traveller.health + (one?.change.health ?? 0) <= 0,
    );
    const detail = (
      <>
        <Change change={choice.change} />
        {choice.orElse && <span>or</span>}
        {choice.orElse && <Change change={choice.orElse.change} />}
        {(isFatal || mayBeFatal) && <strong>{isFatal ? 'fatal' : 'may be fatal'}</strong>}
      </>
    );
    return { label: choice.label, detail, disabled: !canAfford(traveller, choice), take: () => session.pick(move) };
  });
  return { picture: pictures[log.kinds[hereIn(journey)]], title, story, offers };
}

function ending(journey: Journey, session: ExpeditionSession): Leaf {
  const { traveller, log, path, phase, outcome } = journey;
  const offers = [
    { label: 'New island', take: () => session.newIsland() },
    { label: 'This one again', take: () => session.restart() },
  ];
  const layers = LENGTHS[log.length];
  if (phase === 'lost') {
    const moral = log.kinds[hereIn(journey)] === 'mystery' ? outcome?.story : 'Camps and blades soften the blows.';
    const story = `You fell at stop ${path.length} of ${layers}, with ${traveller.gold} gold. ${moral}`;
    return { picture: pictures.grave, title: 'The island keeps you', story, offers };
  }
  const score = scoreOf(traveller);
  const best = session.best.value[log.length] ?? score;
  const rank = RANKS.find(([perLayer]) => score >= perLayer * layers)?.[1];
  const crown = log.kinds[hereIn(journey)] === 'dragon' ? 'golden' : 'silver';
  const story = `You sail home with the ${crown} crown and ${score} points. ${score < best ? `Your best is ${best}.` : 'That is your best yet.'}`;
  return { picture: pictures.crown, title: `${rank}!`, story, offers };
}

const LEAVES = { fork, encounter, won: ending, lost: ending };

interface CardProps {
  journey: Journey;
  session: ExpeditionSession;
  pointed: Signal<number>;
}

/** What is happening, and what can be done about it. */
export function Card({ journey, session, pointed }: CardProps) {
  const { picture, title, story, offers } = LEAVES[journey.phase](journey, session);
  return (
    <>
      <div class={`expedition-story ${journey.phase}`} role="status">
        {picture && <img src={picture} alt="" />}
        <div>
          <h2>{title}</h2>
          <p>{story}</p>
        </div>
      </div>
      <div class="expedition-offers">
        {offers.map(({ label, picture, detail, disabled, stop, take }, move) => (
          <div key={move} {...(stop !== undefined && pointsAt(pointed, stop))}>
            <Button disabled={disabled} onClick={take}>
              <kbd>{move + 1}</kbd>
              {picture && <img src={picture} alt="" />}
              <span class="expedition-offer">
                {label}
                {detail && <small>{detail}</small>}
              </span>
            </Button>
          </div>
        ))}
      </div>
    </>
  );
}
