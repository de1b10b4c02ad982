import type { Picture } from 'collapse-arcade';
import { useLayoutEffect, useRef } from 'preact/hooks';

/** A picture from memory. Without a label it is decoration; without a picture it is the outline of air. */
export function PictureCanvas({ picture, label, kind = '' }: { picture?: Picture; label?: string; kind?: string }) {
  const canvas = useRef<HTMLCanvasElement>(null);
  useLayoutEffect(() => {
    if (!picture || !canvas.current) return;
    const { width, height, data } = picture;
    Object.assign(canvas.current, { width, height });
    canvas.current.getContext('2d')?.putImageData(new ImageData(new Uint8ClampedArray(data), width), 0, 0);
  }, [picture]);
  if (picture) return <canvas ref={canvas} class={kind} role={label ? 'img' : undefined} aria-label={label} />;
  return (
    <svg class={`${kind} blocks-air`} viewBox="-1 -1 50 50" aria-hidden="true">
      <path d="M24 0 48 12V36L24 48 0 36V12ZM0 12 24 24 48 12M24 24V48" />
    </svg>
  );
}
