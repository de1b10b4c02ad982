import type { Picture } from 'collapse-arcade';
import { useLayoutEffect, useRef } from 'preact/hooks';

export function paintCanvas(canvas: HTMLCanvasElement | null, { width, height, data }: Picture): void {
  canvas?.getContext('2d')?.putImageData(new ImageData(new Uint8ClampedArray(data), width, height), 0, 0);
}

/** Only for show: what it stands in has the name. */
export function PictureCanvas({ picture, class: kind }: { picture: Picture; class?: string }) {
  const canvas = useRef<HTMLCanvasElement>(null);
  useLayoutEffect(() => paintCanvas(canvas.current, picture), [picture]);
  return <canvas ref={canvas} class={kind} width={picture.width} height={picture.height} />;
}
