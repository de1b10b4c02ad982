import { useSignal } from '@preact/signals';
import type { Picture } from 'collapse-arcade';
import { useLayoutEffect, useMemo, useRef } from 'preact/hooks';
import { palette } from '../../../assets/palette.ts';
import { clamp, type Point } from '../../../engine/index.ts';
import { DEFAULT_SAMPLE } from '../../shared/library.ts';
import { paintCanvas } from '../../shared/picture-canvas.tsx';
import { hexOf, pictureOver, pixelFrom } from '../../shared/pixels.ts';
import { PLANTS, plantOf } from '../../shared/plants.ts';
import type { Sample } from '../../shared/samples.ts';
import { Button, bind, Note, Row, SizeField } from '../../shell/index.ts';
import type { Choices } from '../choices.ts';
import { coloursByUse, drawLine, floodFill, resized } from '../drawing.ts';
import { isOwn, newId } from '../own-samples.ts';
import { everyIndex, SwatchGrid } from './swatch.tsx';

const SIZES = { min: 2, max: 64 };
const BLANK_SIDE = 12;
const MOST_COLOURS = 20;
const MOVES: Record<string, Point> = {
  ArrowLeft: { x: -1, y: 0 },
  ArrowRight: { x: 1, y: 0 },
  ArrowUp: { x: 0, y: -1 },
  ArrowDown: { x: 0, y: 1 },
};

type PictureSample = Exclude<Sample, { model: 'tiles' }>;

interface SheetProps {
  picture: Picture;
  /** All the calls of one stroke have the same `stroke`. */
  onDraw(from: Point, to: Point, stroke: object): void;
}

/** The picture, to be drawn on with a pointer, or with the arrow keys and Space. */
function Sheet({ picture, onDraw }: SheetProps) {
  const { width, height } = picture;
  const canvas = useRef<HTMLCanvasElement>(null);
  const stroke = useRef<{ last: Point } | undefined>(undefined);
  const cursor = useSignal({ x: 0, y: 0 });
  const at = { x: Math.min(cursor.value.x, width - 1), y: Math.min(cursor.value.y, height - 1) };
  useLayoutEffect(() => paintCanvas(canvas.current, picture), [picture]);

  function follow(event: PointerEvent): void {
    const box = (event.currentTarget as Element).getBoundingClientRect();
    const x = clamp(Math.floor(((event.clientX - box.x) / box.width) * width), 0, width - 1);
    const y = clamp(Math.floor(((event.clientY - box.y) / box.height) * height), 0, height - 1);
    cursor.value = { x, y };
    if (event.type === 'pointerdown' && event.button === 0) {
      (event.currentTarget as Element).setPointerCapture(event.pointerId);
      stroke.current = { last: { x, y } };
    }
    if (!stroke.current) return;
    onDraw(stroke.current.last, { x, y }, stroke.current);
    stroke.current.last = { x, y };
  }

  function press(event: KeyboardEvent): void {
    const move = MOVES[event.key];
    if (move) cursor.value = { x: clamp(at.x + move.x, 0, width - 1), y: clamp(at.y + move.y, 0, height - 1) };
    else if (event.key === ' ' || event.key === 'Enter') onDraw(at, at, {});
    else return;
    event.preventDefault();
  }

  return (
    <div
      class="studio-sheet"
      role="application"
      aria-label="The sample. Arrow keys move, and Space draws."
      // biome-ignore lint/a11y/noNoninteractiveTabindex: it takes keys, as its role says
      tabIndex={0}
      style={{ '--columns': width, '--rows': height, '--x': at.x, '--y': at.y }}
      onPointerDown={follow}
      onPointerMove={follow}
      onLostPointerCapture={() => (stroke.current = undefined)}
      onKeyDown={press}
    >
      <canvas ref={canvas} width={width} height={height} />
    </div>
  );
}

function Desk({ choices, sample }: { choices: Choices; sample: PictureSample }) {
  const { picture } = sample;
  // The colours stay in place while one sample is drawn on, even those that are painted out.
  const first = useMemo(() => {
    const used = coloursByUse(picture).slice(0, MOST_COLOURS);
    const isMeadow = used.every((pixel) => plantOf(pixel) >= 0);
    return isMeadow ? PLANTS.map(({ colour }) => pixelFrom(colour)) : used;
  }, []);
  const added = useSignal<number[]>([]);
  const colours = [...new Set([...first, ...added.value, 0])];
  const colour = useSignal(colours[1] ?? colours[0]);
  const fills = useSignal(false);
  const swatches = {
    names: colours.map((pixel) => (pixel === 0 ? 'clear' : (PLANTS[plantOf(pixel)]?.name ?? hexOf(pixel)))),
    arePlants: first.every((pixel) => plantOf(pixel) >= 0),
    pictureOf: (index: number) => pictureOver(Uint32Array.of(colours[index]), 1),
  };

  /** A gallery sample is copied before it is changed. */
  function change(redraw: (picture: Picture) => Picture, stroke?: object): void {
    const present = choices.sample.value as PictureSample;
    const picture = redraw(present.picture);
    const copy = isOwn(present) ? {} : { id: newId(), title: `My ${present.title.toLowerCase()}`, line: '' };
    if (picture !== present.picture) choices.redraw({ ...present, ...copy, picture }, stroke);
  }
  const draw: SheetProps['onDraw'] = (from, to, stroke) =>
    change(
      (present) => (fills.value ? floodFill(present, to, colour.value) : drawLine(present, from, to, colour.value)),
      stroke,
    );
  const addColour = (hex: string) => {
    colour.value = pixelFrom(Number.parseInt(hex.slice(1), 16));
    added.value = [...added.value, colour.value];
  };
  const size = bind({ width: picture.width, height: picture.height }, ({ width, height }) =>
    change((present) => resized(present, width, height)),
  );

  return (
    <>
      <Sheet picture={picture} onDraw={draw} />
      <SwatchGrid
        label="Colours"
        of={swatches}
        indexes={everyIndex(swatches)}
        perPage={42}
        chosen={colours.indexOf(colour.value)}
        onPick={(index) => (colour.value = colours[index])}
      />
      <Row>
        <Button icon="pencil" pressed={!fills.value} onClick={() => (fills.value = false)}>
          Pencil
        </Button>
        <Button icon="bucket" pressed={fills.value} onClick={() => (fills.value = true)}>
          Fill
        </Button>
        <input
          class="studio-colour"
          type="color"
          title="Another colour"
          aria-label="Another colour"
          value={hexOf(colour.value)}
          onChange={(event) => addColour(event.currentTarget.value)}
        />
      </Row>
      <SizeField label="Sample size" hint="In pixels." value={size} {...SIZES} />
    </>
  );
}

/** Draws on the present sample, and the output follows. */
export function PixelEditor({ choices, onClose }: { choices: Choices; onClose(): void }) {
  const sample = choices.sample.value;
  const session = useSignal(0);
  const fits = sample.model !== 'tiles' && Math.max(sample.picture.width, sample.picture.height) <= SIZES.max;
  const startBlank = () => {
    const picture = pictureOver(new Uint32Array(BLANK_SIDE ** 2).fill(pixelFrom(palette.grass)), BLANK_SIDE);
    choices.choose({
      id: newId(),
      title: 'My drawing',
      line: '',
      size: DEFAULT_SAMPLE.size,
      model: 'blocks',
      options: {},
      picture,
    });
    session.value++;
  };
  return (
    <>
      {fits ? (
        <Desk key={session.value} choices={choices} sample={sample} />
      ) : (
        <Note>
          Only pictures of up to {`${SIZES.max}×${SIZES.max}`} pixels can be drawn on. Start a blank one, or choose
          another.
        </Note>
      )}
      <Row>
        <Button icon="check" onClick={onClose}>
          Done
        </Button>
        <Button icon="plus" onClick={startBlank}>
          Start blank
        </Button>
      </Row>
    </>
  );
}
