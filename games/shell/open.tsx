import '@fontsource/atkinson-hyperlegible/latin-400.css';
import '@fontsource/atkinson-hyperlegible/latin-700.css';
import '@fontsource/pixelify-sans/latin-500.css';
import './styles/page.css';
import './styles/controls.css';
import './styles/surfaces.css';
import { createRef, render } from 'preact';
import { type ColourName, cssColour, palette } from '../../assets/palette.ts';
import { Display } from '../../engine/browser.ts';
import { Chrome } from './chrome/chrome.tsx';
import { Explanation } from './chrome/explanation.tsx';
import { createHandle } from './console.ts';
import { Host } from './host.ts';
import { notify } from './notices.ts';

/** A module whose one function returns a 128-bit vector, so that it is valid only where SIMD is. */
const SIMD_PROBE = [
  0, 97, 115, 109, 1, 0, 0, 0, 1, 5, 1, 96, 0, 1, 123, 3, 2, 1, 0, 10, 8, 1, 6, 0, 65, 0, 253, 15, 11,
];

const hasSimd = () => typeof WebAssembly === 'object' && WebAssembly.validate(new Uint8Array(SIMD_PROBE));

/** A change of density alone, as on moving to another screen, resizes nothing. */
function onDensityChange(changed: () => void): void {
  const listener = () => {
    changed();
    onDensityChange(changed);
  };
  matchMedia(`(resolution: ${devicePixelRatio}dppx)`).addEventListener('change', listener, { once: true });
}

function run(display: Display, root: HTMLElement): void {
  const view = createRef<HTMLDivElement>();
  const host: Host = new Host(display, {
    render() {
      const { entry, visit, hasArrived, failure } = host;
      render(<Chrome {...{ host, entry, visit, hasArrived, failure, view }} />, root);
    },
    view() {
      const { x, y, width, height } = (view.current ?? root).getBoundingClientRect();
      return { x, y, width: Math.max(1, width), height: Math.max(1, height) };
    },
  });
  Object.assign(window, { arcade: createHandle(host) });
  addEventListener('hashchange', () => host.follow(location.hash));
  host.follow(location.hash);

  const observer = new ResizeObserver(() => host.layOut());
  for (const element of [display.canvas, view.current ?? root]) observer.observe(element);
  onDensityChange(() => host.layOut());
  display.canvas.addEventListener('webglcontextlost', () => {
    if (host.visit?.definition.pausesOnBlur) host.setPauseMenu(true);
    notify('The graphics card was reset. If the picture does not come back, reload the page.');
  });
}

export async function openArcade(canvas: HTMLCanvasElement, root: HTMLElement): Promise<void> {
  for (const name of Object.keys(palette) as ColourName[]) {
    document.documentElement.style.setProperty(`--${name}`, cssColour(name));
  }
  const explain = (title: string, text: string) => {
    canvas.remove();
    render(<Explanation title={title} text={text} />, root);
  };
  if (!hasSimd()) {
    return explain(
      'This browser has no WebAssembly SIMD',
      'The solver runs on it. Use Chrome 91, Firefox 89, Safari 16.4 or later, and make sure that no lockdown or security mode has switched WebAssembly off.',
    );
  }
  const display = await Display.open(canvas).catch(() => undefined);
  if (display) return run(display, root);
  explain(
    'This browser has no WebGL',
    'The games draw with it. Turn on graphics acceleration in the browser’s settings and reload, or try another browser.',
  );
}
