import { useState } from 'preact/hooks';
import { Button, bind, Note, NumberField, Row, Select, TextField } from '../../shell/index.ts';
import { changeBlock, deleteBlock, renameBlock, restyleBlock } from '../sets/block-edits.ts';
import { LONGEST_NAME, tidyName } from '../sets/names.ts';
import { DuplicateDialog } from './duplicate-dialog.tsx';
import { attempt, type BlockProps, show } from './editing.ts';
import { LookDialog } from './look-dialog.tsx';

const HEAVIEST = 1e9;
const ROTATIONS = [1, 2, 3, 4];

export function BlockForm(props: BlockProps) {
  const { studio, survey, block } = props;
  const { name, weight = 1, rotations = 1 } = block;
  const [dialog, setDialog] = useState<'look' | 'duplicate'>();
  const close = () => setDialog(undefined);
  const rename = (typed: string) =>
    attempt(studio, (set) => renameBlock(set, name, typed)) && show(studio, tidyName(typed));
  const change = (fields: Partial<typeof block>) => attempt(studio, (set) => changeBlock(set, name, fields));
  const warning = survey.warningAbout(name);
  return (
    <>
      <div class="blocks-fields">
        <TextField label="Block name" value={bind(name, rename)} maxLength={LONGEST_NAME} />
        <NumberField
          label="Weight"
          value={bind(weight, (to) => change({ weight: to }))}
          min={0}
          max={HEAVIEST}
          step={0.1}
        />
        <Select label="Rotations" value={bind(rotations, (to) => change({ rotations: to }))} options={ROTATIONS} />
      </div>
      <p class="hint blocks-tucked">
        {weight === 0
          ? 'At weight 0 it appears only where nothing else fits.'
          : 'Heavier blocks are picked more often.'}
        {rotations > 1 && ' It may turn, with its rules.'}
      </p>
      <Row>
        <Button icon="pencil" onClick={() => setDialog('look')}>
          Change look
        </Button>
        <Button icon="plus" onClick={() => setDialog('duplicate')}>
          Duplicate
        </Button>
        <Button icon="trash" kind="danger" onClick={() => attempt(studio, (set) => deleteBlock(set, name))}>
          Delete
        </Button>
      </Row>
      {warning && warning.sides.length === 0 && <Note kind="problem">{warning.message}.</Note>}
      {dialog === 'look' && (
        <LookDialog
          block={block}
          onClose={close}
          onDone={(look) => studio.workshop.edit((set) => restyleBlock(set, name, look))}
        />
      )}
      {dialog === 'duplicate' && <DuplicateDialog {...props} onClose={close} />}
    </>
  );
}
