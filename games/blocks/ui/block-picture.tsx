import type { Picture } from 'collapse-arcade';
import { PictureCanvas } from '../../shared/picture-canvas.tsx';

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
