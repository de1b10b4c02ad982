import { mendLanguage } from './shell/language.ts';
import { openArcade } from './shell/open.tsx';

mendLanguage();
void openArcade(document.querySelector('canvas') as HTMLCanvasElement, document.getElementById('shell') as HTMLElement);
