import { useSignal } from '@preact/signals';
import { shrink } from 'collapse-arcade';
import { useMemo } from 'preact/hooks';
import { type GalleryTileSet, samples, tileSets } from '../../../assets/gallery.ts';
import { DEFAULT_SAMPLE, findSample } from '../../shared/library.ts';
import { PictureCanvas } from '../../shared/picture-canvas.tsx';
import type { Sample } from '../../shared/samples.ts';
import { Button, bind, chooseFiles, Icon, notify, notifyError, Row, Section, TextField } from '../../shell/index.ts';
import type { Choices } from '../choices.ts';
import { isOwn, LONGEST_TITLE } from '../own-samples.ts';
import type { Parts } from './parts.ts';
import { PixelEditor } from './pixel-editor.tsx';

const THUMBNAIL_SIDE = 128;

type Exhibit = Sample | GalleryTileSet;

function Thumbnail({ of }: { of: Exhibit }) {
  const picture = useMemo(() => (of.model === 'tiles' ? undefined : shrink(of.picture, THUMBNAIL_SIDE)), [of]);
  if (picture) return <PictureCanvas class="studio-picture" picture={picture} />;
  const sheet = 'text' in of && Object.entries(of.files).find(([name]) => name.endsWith('.png'));
  return sheet ? <img src={sheet[1]} alt="" /> : <Icon name="menu" />;
}

function Shelf({ exhibits, choices }: { exhibits: readonly Exhibit[]; choices: Choices }) {
  async function choose(exhibit: Exhibit): Promise<void> {
    const sample = 'text' in exhibit ? await findSample(exhibit.id) : exhibit;
    if (sample) choices.choose(sample);
  }
  return (
    <div class="studio-shelf">
      {exhibits.map((exhibit) => (
        <button
          key={exhibit.id}
          type="button"
          title={exhibit.line}
          aria-pressed={exhibit.id === choices.sample.value.id}
          onClick={() => choose(exhibit).catch(notifyError)}
        >
          <Thumbnail of={exhibit} />
          <span>{exhibit.title}</span>
        </button>
      ))}
    </div>
  );
}

function OwnSample({ choices }: { choices: Choices }) {
  const sample = choices.sample.value;
  const rename = (title: string) => choices.rename(title.trim() || sample.title);
  const discard = () => {
    choices.choose(DEFAULT_SAMPLE);
    choices.discard(sample);
    notify(`Deleted ${sample.title}.`, 'info', { label: 'Bring it back', run: () => choices.choose(sample) });
  };
  return (
    <TextField label="Name" value={bind(sample.title, rename)} maxLength={LONGEST_TITLE}>
      <Button kind="danger" icon="trash" title="Delete this sample" onClick={discard} />
    </TextField>
  );
}

export function SampleTab({ studio: { choices }, opening }: Parts) {
  const isDrawing = useSignal(false);
  const sample = choices.sample.value;
  const own = choices.own.value;
  if (isDrawing.value) return <PixelEditor choices={choices} onClose={() => (isDrawing.value = false)} />;
  return (
    <>
      <Row>
        <Button icon="open" onClick={async () => opening.open(await chooseFiles({ multiple: true }))}>
          Open…
        </Button>
        <Button icon="pencil" onClick={() => (isDrawing.value = true)}>
          Draw
        </Button>
      </Row>
      <p class="hint">Or drop or paste a picture, or a tile set together with its pictures.</p>
      {own.length > 0 && (
        <Section title="Yours">
          <Shelf exhibits={own} choices={choices} />
          {isOwn(sample) && <OwnSample choices={choices} />}
        </Section>
      )}
      <Section title="Pictures">
        <Shelf exhibits={samples} choices={choices} />
      </Section>
      <Section title="Tile sets">
        <Shelf exhibits={tileSets} choices={choices} />
      </Section>
    </>
  );
}
