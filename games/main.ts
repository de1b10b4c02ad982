import { openArcade } from './shell/open.tsx';

void openArcade(document.querySelector('canvas') as HTMLCanvasElement, document.getElementById('shell') as HTMLElement);
