import art from '../../../assets/built/art/galaxy.ts';

const frames: Record<string, { x: number; y: number; w: number; h: number }> = art.frames;

/** A frame of the sheet, enlarged, as decoration beside a name. */
export function Portrait({ frame, zoom }: { frame: string; zoom: number }) {
  const { x, y, w, h } = frames[frame.replace('galaxy/', '')];
  return (
    <svg class="galaxy-portrait" aria-hidden="true" width={w * zoom} height={h * zoom} viewBox={`${x} ${y} ${w} ${h}`}>
      <image href={art.image} />
    </svg>
  );
}
