import type { ConstraintDescription } from 'collapse-arcade';
import { useRef } from 'preact/hooks';
import { PictureCanvas } from '../../shared/picture-canvas.tsx';
import { Button, bind, chooseFiles, Note, Row, Section, TextField, useLive } from '../../shell/index.ts';
import { downloadSet, openFiles } from '../files.ts';
import { emptySet } from '../sets/block-set.ts';
import { LONGEST_NAME, requireFreeName } from '../sets/names.ts';
import { surveyOf } from '../sets/survey.ts';
import type { Studio } from '../studio.ts';
import { attempt, type EditorProps, show } from './editing.ts';
import { FirstSteps } from './first-steps.tsx';
import { SetPicker } from './set-picker.tsx';

export function EditorSidebar({ studio }: { studio: Studio }) {
  const { workshop } = studio;
  const survey = surveyOf(workshop.set.value);
  const { name = '', tiles, constraints = [] } = survey.set;
  const rename = (typed: string) => attempt(studio, (set) => ({ ...set, name: requireFreeName('set', typed, []) }));
  const drop = (index: number) => attempt(studio, (set) => ({ ...set, constraints: constraints.toSpliced(index, 1) }));
  return (
    <>
      <SetPicker workshop={workshop} />
      <Row>
        <Button icon="plus" title="Start a set from nothing" onClick={() => workshop.adopt(emptySet('My blocks'))}>
          New
        </Button>
        <Button
          icon="open"
          title="A saved .zip, or a .toml with its .vox files"
          onClick={async () => openFiles(studio, await chooseFiles({ multiple: true }))}
        >
          Open
        </Button>
        <Button
          icon="save"
          title="As TOML, in a zip if it has models"
          disabled={tiles.length === 0}
          onClick={() => downloadSet(studio)}
        >
          Save
        </Button>
      </Row>
      {tiles.length > 0 && <Preview studio={studio} />}
      {tiles.length > 0 && <Warnings studio={studio} survey={survey} />}
      <Section title="How to start" folded>
        <FirstSteps />
      </Section>
      <Section title="About this set" folded>
        <TextField label="Set name" value={bind(name, rename)} maxLength={LONGEST_NAME} />
        {constraints.map((constraint, index) => (
          <div key={JSON.stringify(constraint)} class="joined blocks-constraint">
            <span>{describe(constraint)}</span>
            <Button kind="quiet" icon="trash" title={`Drop: ${describe(constraint)}`} onClick={() => drop(index)} />
          </div>
        ))}
        {workshop.own.value.has(workshop.id.value) && (
          <Button kind="danger" icon="trash" onClick={() => workshop.discard()}>
            Delete this set
          </Button>
        )}
      </Section>
    </>
  );
}

function Preview({ studio: { foreman, picture } }: { studio: Studio }) {
  // The last picture stays up while the next is made, so that the panel does not blink at each edit.
  const last = useRef(picture());
  useLive(() => picture() !== undefined && picture() !== last.current);
  last.current = picture() ?? last.current;
  if (foreman.trouble.value) return <Note kind="problem">{foreman.trouble.value}</Note>;
  return (
    <div class="blocks-preview" role="img" aria-label="A world built by these rules">
      {last.current && <PictureCanvas picture={last.current} />}
    </div>
  );
}

function Warnings({ studio, survey: { warnings } }: EditorProps) {
  if (warnings.length === 0) return <Note kind="success">No warnings: something fits every face.</Note>;
  return (
    <Section title={`Warnings (${warnings.length})`}>
      <ul class="blocks-warnings" aria-label="Warnings">
        {warnings.map(({ block, sides, message }) => (
          <li key={message}>
            <button type="button" class="note problem" onClick={() => show(studio, block, sides[0])}>
              {message}.
            </button>
          </li>
        ))}
      </ul>
    </Section>
  );
}

function describe(constraint: ConstraintDescription): string {
  const list = (names: string[] = []) => names.join(', ');
  switch (constraint.kind) {
    case 'ground':
      return `The bottom layer is ${list(constraint.tiles)}`;
    case 'border':
      return `The ${list(constraint.sides)} edge shows only ${list(constraint.tiles ?? constraint.sockets)}`;
    case 'count':
      return `There are from ${constraint.min ?? 0} to ${constraint.max ?? 'any number'} of ${list(constraint.tiles)}`;
    case 'longest-run':
      return `At most ${constraint.max} of ${list(constraint.tiles)} stand in a row`;
    case 'connected':
      return `One network of ${list(constraint.sockets ?? constraint.paths)} joins ${list(constraint.tiles) || 'up'}`;
    case 'pin':
      return `One cell is held to ${list(constraint.tiles)}`;
    default:
      return constraint.kind;
  }
}
