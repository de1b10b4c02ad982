import { useState } from 'preact/hooks';
import { InTurn } from '../../shared/in-turn.tsx';
import { Button, Note, Page } from '../../shell/index.ts';
import { addBlock } from '../sets/block-edits.ts';
import { tidyName } from '../sets/names.ts';
import { surveyOf } from '../sets/survey.ts';
import type { Studio } from '../studio.ts';
import { BlockForm } from './block-form.tsx';
import { Thumbnail } from './block-picture.tsx';
import { type BlockProps, type EditorProps, show } from './editing.ts';
import { FaceForm } from './face-form.tsx';
import { FirstSteps } from './first-steps.tsx';
import { LookDialog } from './look-dialog.tsx';
import { RuleList } from './rule-list.tsx';

export function Editor({ studio }: { studio: Studio }) {
  const survey = surveyOf(studio.workshop.set.value);
  const { tiles } = survey.set;
  const block =
    tiles.find((tile) => tile.name === studio.chosen.value.block) ?? tiles.find((tile) => tile.model) ?? tiles.at(0);
  const props = { studio, survey };
  return (
    <Page label="Rule editor">
      <div class="blocks-editor">
        <BlockList {...props} block={block} />
        <section class="stack blocks-chosen" aria-label="The chosen block">
          {block ? (
            <InTurn waits="once">
              <BlockForm {...props} block={block} />
              <FaceForm {...props} block={block} />
            </InTurn>
          ) : (
            <Note>
              <h2>Your first set</h2>
              <FirstSteps />
            </Note>
          )}
        </section>
        <InTurn waits="once">
          <RuleList {...props} />
        </InTurn>
      </div>
    </Page>
  );
}

function BlockList({ studio, survey, block: chosen }: EditorProps & Partial<BlockProps>) {
  const [isAdding, setAdding] = useState(false);
  return (
    <section class="blocks-column" aria-label="Blocks">
      <h2>Blocks</h2>
      <Button icon="plus" kind={chosen ? undefined : 'primary'} onClick={() => setAdding(true)}>
        Add a block
      </Button>
      <ul class="blocks-tiles">
        {survey.set.tiles.map((block) => (
          <li key={block.name}>
            <button
              type="button"
              class="blocks-card"
              aria-pressed={block === chosen}
              onClick={() => show(studio, block.name)}
            >
              <Thumbnail survey={survey} form={[block]} />
              {block.name}
              {survey.warningAbout(block.name) && (
                <span class="blocks-alarm" role="img" aria-label="(has a warning)">
                  !
                </span>
              )}
            </button>
          </li>
        ))}
      </ul>
      {isAdding && (
        <LookDialog
          onClose={() => setAdding(false)}
          onDone={(look, name) => {
            studio.workshop.edit((set) => addBlock(set, name, look));
            show(studio, tidyName(name));
          }}
        />
      )}
    </section>
  );
}
