import { useState } from 'preact/hooks';
import { Button, bind, Dialog, Row, Toggle } from '../../shell/index.ts';
import { duplicateBlock } from '../sets/block-edits.ts';
import { BlockPicture } from './block-picture.tsx';
import { attempt, type BlockProps } from './editing.ts';

const TURNS = ['As it is', '90°', '180°', '270°'];

export function DuplicateDialog({ studio, survey, block, onClose }: BlockProps & { onClose(): void }) {
  const [turns, setTurns] = useState([1, 2, 3]);
  const withRules = bind(...useState(true));
  const toggle = (turn: number) =>
    setTurns(turns.includes(turn) ? turns.filter((other) => other !== turn) : [...turns, turn].sort());
  const finish = () => attempt(studio, (set) => duplicateBlock(set, block.name, turns, withRules.value)) && onClose();
  return (
    <Dialog title={`Duplicate ${block.name}`} onClose={onClose}>
      <p class="hint">Pick the copies to make. They are turned clockwise, as seen from above.</p>
      <ul class="blocks-tiles" aria-label="Rotations">
        {TURNS.map((label, turn) => (
          <li key={label}>
            <button type="button" class="blocks-card" aria-pressed={turns.includes(turn)} onClick={() => toggle(turn)}>
              <BlockPicture picture={survey.pictureOf(block, ((block.turn ?? 0) + turn) % 4)} />
              {label}
            </button>
          </li>
        ))}
      </ul>
      <Toggle
        label="With its rules"
        hint="They turn with it: at 90°, the north face's go to the east."
        value={withRules}
      />
      <Row>
        <Button kind="primary" icon="check" disabled={turns.length === 0} onClick={finish}>
          Make {turns.length} {turns.length === 1 ? 'copy' : 'copies'}
        </Button>
      </Row>
    </Dialog>
  );
}
