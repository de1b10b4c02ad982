import { useSignal } from '@preact/signals';
import { Button, chooseFiles, Dialog, Field, messageOf, Row } from '../../shell/index.ts';
import type { SudokuSession } from './session.ts';

const EXAMPLE = '5 3 . | . 7 . | . . .\n6 . . | 1 9 5 | . . .\n…';

export function PasteDialog({ session, onClose }: { session: SudokuSession; onClose(): void }) {
  const text = useSignal('');
  const problem = useSignal<string | undefined>(undefined);
  const attempt = async (open: () => unknown) => {
    try {
      await open();
      onClose();
    } catch (error) {
      problem.value = messageOf(error);
    }
  };
  const solve = () => {
    session.paste(text.value);
    session.stepper.finish();
  };
  const chooseFile = async () => {
    const [file] = await chooseFiles();
    if (file) await attempt(() => session.openFile(file));
  };
  return (
    <Dialog title="Your own puzzle" onClose={onClose}>
      <Field label="Puzzle" hint="81 cells on one line or nine, with 0, . or _ for a blank." problem={problem.value}>
        {(input) => (
          <textarea
            {...input}
            class="sudoku-text"
            rows={11}
            spellcheck={false}
            placeholder={EXAMPLE}
            aria-invalid={!!problem.value}
            onInput={(event) => (text.value = event.currentTarget.value)}
          />
        )}
      </Field>
      <Row>
        <Button kind="primary" onClick={() => attempt(() => session.paste(text.value))}>
          Play it
        </Button>
        <Button onClick={() => attempt(solve)}>Solve it</Button>
        <Button icon="open" onClick={chooseFile}>
          Open a file
        </Button>
      </Row>
    </Dialog>
  );
}
