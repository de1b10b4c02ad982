import { lab } from 'collapse-arcade';
import { type ColourName, cssColour } from '../../assets/palette.ts';
import { chartFont } from '../shared/chart.tsx';
import { download } from '../shell/index.ts';
import { answerHeading, provenance, titleOf } from './wording.ts';

const TYPES = { csv: 'text/csv', json: 'application/json' };
/** In CSS pixels. */
const MARGIN = 20;

type Block = HTMLCanvasElement | { text: string; size: number; colour: ColourName };

function* wrap(pen: CanvasRenderingContext2D, text: string, width: number): Generator<string> {
  let line = '';
  for (const word of text.split(' ')) {
    const isFull = line !== '' && pen.measureText(line + word).width > width;
    if (isFull) yield line;
    line = `${isFull ? '' : line}${word} `;
  }
  yield line;
}

/** Draws blocks one under another, and says how far down they reach. */
function drawBlocks(pen: CanvasRenderingContext2D, blocks: readonly Block[], width: number): number {
  let y = MARGIN;
  pen.textBaseline = 'top';
  for (const block of blocks) {
    if (block instanceof HTMLCanvasElement) {
      pen.drawImage(block, MARGIN, y, block.clientWidth, block.clientHeight);
      y += block.clientHeight + MARGIN;
      continue;
    }
    pen.font = chartFont(block.size, block.size > 14 ? 700 : 400);
    pen.fillStyle = cssColour(block.colour);
    for (const line of wrap(pen, block.text, width)) {
      pen.fillText(line, MARGIN, y, width);
      y += 1.5 * block.size;
    }
  }
  return y + MARGIN;
}

/** The charts as they stand on the page, under their titles, with the answers above and the machine below. */
function poster(report: lab.Report): HTMLCanvasElement {
  const { name, fits } = report.series[report.featured];
  const answers = `${lab.describeFit(fits.frame)} in one frame, and ${lab.describeFit(fits.second)} in one second`;
  const charts = [...document.querySelectorAll<HTMLCanvasElement>('[data-chart] canvas')];
  const blocks: Block[] = [
    { text: titleOf(report), size: 20, colour: 'gold' },
    { text: `${answerHeading(report)} ${name}: ${answers}.`, size: 14, colour: 'cream' },
    { text: '', size: 8, colour: 'cream' },
    ...charts.flatMap((chart): Block[] => {
      const text = chart.closest<HTMLElement>('[data-chart]')?.dataset.chart ?? '';
      return [{ text, size: 15, colour: 'cloud' }, chart];
    }),
    ...provenance(report).map((text): Block => ({ text, size: 12, colour: 'mist' })),
  ];
  const canvas = document.createElement('canvas');
  const pen = canvas.getContext('2d') as CanvasRenderingContext2D;
  const width = Math.max(...charts.map((chart) => chart.clientWidth));
  const height = drawBlocks(pen, blocks, width);
  Object.assign(canvas, { width: (width + 2 * MARGIN) * devicePixelRatio, height: height * devicePixelRatio });
  pen.fillStyle = cssColour('night');
  pen.fillRect(0, 0, canvas.width, canvas.height);
  pen.scale(devicePixelRatio, devicePixelRatio);
  drawBlocks(pen, blocks, width);
  return canvas;
}

export async function save(report: lab.Report, format: 'csv' | 'json' | 'png'): Promise<void> {
  const name = `lab-${report.experiment}.${format}`;
  if (format !== 'png') return download(name, lab.writeReports([report], format), TYPES[format]);
  const picture = await new Promise<Blob | null>((resolve) => poster(report).toBlob(resolve));
  if (!picture) throw new Error('This browser would not make the picture.');
  download(name, picture);
}
