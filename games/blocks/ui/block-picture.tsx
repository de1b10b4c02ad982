import type { Picture } from 'collapse-arcade';
import { InTurn } from '../../shared/in-turn.tsx';
import { PictureCanvas } from '../../shared/picture-canvas.tsx';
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

interface ThumbnailProps {
  survey: Survey;
  form: Parameters<Survey['pictureOf']>;
}

const Drawn = ({ survey, form }: ThumbnailProps) => <BlockPicture picture={survey.pictureOf(...form)} />;

/** For long lists. Those that have yet to be drawn get a frame each. */
export function Thumbnail(props: ThumbnailProps) {
  return (
    <span class="blocks-thumb">
      <InTurn waits={!props.survey.hasPictureOf(...props.form)}>
        <Drawn {...props} />
      </InTurn>
    </span>
  );
}
