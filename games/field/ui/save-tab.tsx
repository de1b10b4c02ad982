import { Button, copyText, Row, Section } from '../../shell/index.ts';
import { commandLineOf, needsPinsFile } from '../saving.ts';
import type { Parts } from './parts.ts';

export function SaveTab({ studio, saving, board }: Parts) {
  const output = studio.output.value;
  if (!output) return <p class="hint">There is no output to save yet.</p>;
  const line = commandLineOf(output);
  return (
    <>
      <Section title="Output">
        <Row>
          <Button icon="save" onClick={() => saving.saveAs(output, 'png')}>
            PNG
          </Button>
          <Button icon="save" onClick={() => saving.saveAs(output, 'json')}>
            JSON
          </Button>
          <Button icon="save" onClick={() => saving.saveAs(output, 'tmj')}>
            Tiled
          </Button>
        </Row>
        <p class="hint">{`The PNG is ${output.pixelWidth}×${output.pixelHeight} pixels. A Tiled map is zipped with its tile sheet.`}</p>
        {board.showsPlants && (
          <Button icon="save" onClick={() => saving.saveAsShown(output)}>
            Picture with flowers
          </Button>
        )}
      </Section>
      <Section title="Link">
        <Button icon="link" onClick={() => saving.copyLink()}>
          Copy the link
        </Button>
        <p class="hint">It grows this very output, pins and all.</p>
      </Section>
      <Section title="Command line">
        <code class="studio-command">
          {line.split(/(?<= )(?=-)/).map((option, at) => (
            <span key={at}>{option}</span>
          ))}
        </code>
        <Button icon="link" onClick={() => copyText(line, 'Command')}>
          Copy the command
        </Button>
        <Row>
          <Button icon="save" onClick={() => saving.saveSample(output)}>
            Its sample
          </Button>
          {needsPinsFile(output) && (
            <Button icon="save" onClick={() => saving.savePins(output)}>
              Its pins
            </Button>
          )}
        </Row>
      </Section>
    </>
  );
}
