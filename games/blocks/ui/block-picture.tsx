import type { Picture } from 'collapse-arcade';
import { InTurn } from '../../shared/in-turn.tsx';
import { PictureCanvas } from '../../shared/picture-canvas.tsx';
import { Turns } from '../../shared/turns.ts';
import type { Survey } from '../sets/survey.ts';

/** Air has no picture, and is shown as the outline of its cell. */
export function BlockPicture({ picture, large }: { picture?: Picture; large?: boolean }) {
  const size = large ? 'blocks-portrait' : 'blocks-thumb';
  if (picture) return <PictureCanvas class={size} picture={picture} />;
  return (
    <svg class={`${size} blocks-air`} viewBox="-1 -1 50 50" aria-hidden="true">
      <path d="M24 0 48 12V36L24 48 0 36V12ZM0 12 24 24 48 12M24 24V48" />
    </svg>
  );
}

const thumbnailTurns = new Turns(6);

interface ThumbnailProps {
  survey: Survey;
  form: Parameters<Survey['pictureOf']>;
}

const Drawn = ({ survey, form }: ThumbnailProps) => <BlockPicture picture={survey.pictureOf(...form)} />;

/** For long lists. Those that have yet to be drawn appear a few in each frame. */
export function Thumbnail(props: ThumbnailProps) {
  return (
    <span class="blocks-thumb">
      <InTurn turns={thumbnailTurns} waits={!props.survey.hasPictureOf(...props.form)}>
        <Drawn {...props} />
      </InTurn>
    </span>
  );
}
