import { blocksOf, drawBlock, SHAPES, type TileDescription } from 'collapse-arcade';
import { useMemo, useState } from 'preact/hooks';
import { cssColour } from '../../../assets/palette.ts';
import { Button, bind, chooseFiles, Dialog, Field, messageOf, Note, Row, Segmented } from '../../shell/index.ts';
import { lookFromFile, nameFromFile } from '../files.ts';
import type { Look } from '../sets/block-edits.ts';
import { LONGEST_NAME } from '../sets/names.ts';
import { BlockPicture } from './block-picture.tsx';
import { sixDigits } from './editing.ts';

const KINDS = { shape: 'A shape', model: 'A .vox file', air: 'Nothing (air)' };
const THUMB_SIDE = 12;

type ModelLook = Look & { kind: 'model' };

interface Props {
  /** The block to restyle. Without it, a new one is named. */
  block?: TileDescription;
  /** What it throws is shown, and the dialog stays open. */
  onDone(look: Look, name: string): void;
  onClose(): void;
}

function thumbOf(base: Pick<TileDescription, 'shape' | 'colour' | 'model'>, model?: ModelLook) {
  const models = new Map(model && [[model.file, model.voxels]]);
  const [block] = blocksOf(
    [{ base: { name: '', ...base }, rotation: 0, mirrored: false }],
    models,
    model && 2 * THUMB_SIDE,
  ).blocks;
  return block && drawBlock(block);
}

export function LookDialog({ block, onDone, onClose }: Props) {
  const [name, setName] = useState(block?.name ?? '');
  const [kind, setKind] = useState<Look['kind']>(block?.model ? 'model' : 'shape');
  const [shape, setShape] = useState(block?.shape ?? 'cube');
  const [colour, setColour] = useState(sixDigits(block?.colour ?? cssColour('leaf')));
  const [model, setModel] = useState<ModelLook>();
  const [problem, setProblem] = useState<string>();
  const shapes = useMemo(() => SHAPES.map((each) => thumbOf({ shape: each, colour })), [colour]);
  const modelThumb = useMemo(() => model && thumbOf({ model: model.file }, model), [model]);

  const reporting = (work: () => unknown) => async () => {
    try {
      setProblem(undefined);
      await work();
    } catch (error) {
      setProblem(messageOf(error));
    }
  };
  const chooseModel = reporting(async () => {
    const [file] = await chooseFiles({ accept: '.vox' });
    if (!file) return;
    setModel(await lookFromFile(file));
    setName((typed) => typed || nameFromFile(file.name));
  });
  const finish = reporting(() => {
    const look = { air: { kind: 'air' } as const, shape: { kind: 'shape', shape, colour } as const, model }[kind];
    if (!look) return setProblem('Choose a .vox file first.');
    onDone(look, name);
    onClose();
  });

  return (
    <Dialog title={block ? `The look of ${block.name}` : 'Add a block'} onClose={onClose}>
      {!block && (
        <Field label="Name">
          {(input) => (
            <input
              {...input}
              type="text"
              autocomplete="off"
              maxLength={LONGEST_NAME}
              value={name}
              onInput={(event) => setName(event.currentTarget.value)}
              onKeyDown={(event) => {
                if (event.key !== 'Enter') return;
                // Or the key would go on to press the button that gets the focus back.
                event.preventDefault();
                void finish();
              }}
            />
          )}
        </Field>
      )}
      <Segmented label="It looks like" value={bind(kind, setKind)} options={KINDS} />
      {kind === 'shape' && (
        <>
          <ul class="blocks-tiles" aria-label="Shapes">
            {SHAPES.map((each, index) => (
              <li key={each}>
                <button type="button" class="blocks-card" aria-pressed={each === shape} onClick={() => setShape(each)}>
                  <BlockPicture picture={shapes[index]} />
                  {each}
                </button>
              </li>
            ))}
          </ul>
          <Field label="Colour">
            {(input) => (
              <input {...input} type="color" value={colour} onInput={(event) => setColour(event.currentTarget.value)} />
            )}
          </Field>
        </>
      )}
      {kind === 'model' && (
        <>
          {model && <BlockPicture large picture={modelThumb} />}
          <Button icon="open" onClick={chooseModel}>
            {model ? `Replace ${model.file}` : 'Choose a file'}
          </Button>
          <p class="hint">A model from MagicaVoxel. It is scaled to fill its cell, and its front faces south.</p>
        </>
      )}
      {kind === 'air' && (
        <p class="hint">Every cell holds a block, so empty space needs one too, with rules of its own.</p>
      )}
      {problem && <Note kind="problem">{problem}</Note>}
      <Row>
        <Button kind="primary" icon="check" onClick={finish}>
          {block ? 'Change' : 'Add'}
        </Button>
      </Row>
    </Dialog>
  );
}
