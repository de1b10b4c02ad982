import { Container, Graphics, Text } from 'pixi.js';
import { palette } from '../../assets/palette.ts';
import type { Stage } from '../../engine/browser.ts';
import { type CameraData, frameCamera, type Rect, worldToScreen } from '../../engine/index.ts';

/** Something to hang on the easel, with its size in world units. */
export interface Exhibit {
  container: Container;
  width: number;
  height: number;
  /** What follows a colon is left out where there is no room. */
  caption: string;
}

export const CAPTION_FONT = 'Pixelify Sans';
export const CAPTION_SIZE = 17;
/** In CSS pixels: the room kept for captions above and for the tools below. */
const HEADROOM = 26;
const FOOTROOM = 62;
const LETTER_WIDTH = 9;
/** As shares of the output's longer side. */
const GAP = 0.07;
const BORDER = 0.012;
const SAMPLE_SIZES = { least: 0.2, most: 0.4 };
/** In device pixels. Below this, rounding the zoom down to a whole number would waste too much room. */
const LEAST_WHOLE_ZOOM = 4;

const caption = () =>
  new Text({
    style: { fontFamily: CAPTION_FONT, fontSize: CAPTION_SIZE, fill: palette.cloud },
    anchor: { x: 0, y: 1 },
  });

/** Shows the output, at the world's origin, with its sample beside it or, on a narrow screen, above it. */
export class Easel {
  private readonly root = new Container();
  private readonly frames = this.root.addChild(new Graphics());
  private readonly captions = [caption(), caption()];
  private exhibits: [output: Exhibit, sample: Exhibit] | undefined;
  private places: Rect[] = [];
  private arrangedFor = '';

  constructor(
    stage: Stage,
    private readonly camera: CameraData,
  ) {
    stage.world.addChild(this.root);
    stage.overlay.addChild(...this.captions);
  }

  /** The caller frees what it hangs. The camera stays where it is unless the sizes change. */
  hang(output: Exhibit, sample: Exhibit): void {
    const sizes = (exhibits: Exhibit[] = []) => exhibits.map(({ width, height }) => `${width}x${height}`).join();
    if (sizes(this.exhibits) !== sizes([output, sample])) this.showAll();
    this.exhibits = [output, sample];
    this.arrangedFor = '';
    this.root.addChild(sample.container, output.container);
    this.captions[0].text = output.caption;
  }

  showAll(): void {
    this.camera.framed = { x: 0, y: 0, width: 1, height: 1 };
    this.arrangedFor = '';
  }

  draw(): void {
    const { camera, exhibits } = this;
    if (!exhibits) return;
    const screen = `${camera.view.width} ${camera.view.height} ${camera.pixelRatio}`;
    if (screen !== this.arrangedFor) this.arrange(...exhibits);
    this.arrangedFor = screen;
    const border = BORDER * Math.max(exhibits[0].width, exhibits[0].height);
    const isBeside = this.places[1].x < 0;
    const { caption } = exhibits[1];
    const isCramped = isBeside && caption.length * LETTER_WIDTH > -this.places[1].x * camera.zoom;
    this.captions[1].text = isCramped ? caption.split(':')[0] : caption;
    this.places.forEach(({ x, y }, index) => {
      const corner = worldToScreen(camera, { x: x - border, y: y - border });
      this.captions[index].position.set(Math.round(corner.x), Math.round(corner.y) - 4);
    });
  }

  private arrange(output: Exhibit, sample: Exhibit): void {
    const { view } = this.camera;
    const side = Math.max(output.width, output.height);
    const share = Math.max(sample.width, sample.height) / side;
    // At its natural size a sample has the output's scale, which is what makes the two comparable.
    const scale = share > SAMPLE_SIZES.most ? SAMPLE_SIZES.most / share : Math.ceil(SAMPLE_SIZES.least / share);
    const [width, height] = [sample.width * scale, sample.height * scale];
    const whole = { x: 0, y: 0, width: output.width, height: output.height };
    const zoomFor = ({ x, y }: Rect) =>
      Math.min(
        view.width / (whole.width - x),
        (view.height - HEADROOM - FOOTROOM) / (Math.max(whole.height, y + height) - y),
      );
    const beside = { x: -width - Math.ceil(GAP * side), y: 0, width, height };
    const above = { x: 0, y: -height - Math.ceil(2 * GAP * side), width, height };
    const place = zoomFor(beside) >= zoomFor(above) ? beside : above;
    sample.container.position.set(place.x, place.y);
    sample.container.scale.set(scale);
    this.places = [whole, place];
    this.drawFrames(BORDER * side);
    this.aim(whole, place, BORDER * side, zoomFor(place));
  }

  private drawFrames(border: number): void {
    this.frames.clear();
    for (const { x, y, width, height } of this.places) {
      const around = (by: number, down = 0) => this.frames.rect(x - by, y - by + down, width + 2 * by, height + 2 * by);
      around(border, border * 0.7).fill(palette.bark);
      around(border).fill(palette.clay);
      around(border * 0.3).fill(palette.ink);
    }
  }

  private aim(output: Rect, sample: Rect, border: number, roughZoom: number): void {
    const { camera } = this;
    const zoom = Math.max(roughZoom, 0.001);
    const [left, top] = [sample.x - 2 * border, sample.y - border - HEADROOM / zoom];
    const bottom = Math.max(output.height, sample.y + sample.height) + FOOTROOM / zoom;
    camera.bounds = { x: left, y: top, width: output.width + 2 * border - left, height: bottom - top };
    camera.wholeZoom = zoom * camera.pixelRatio >= LEAST_WHOLE_ZOOM;
    camera.minZoom = zoom / 3;
    camera.maxZoom = Math.max(12, 4 * zoom);
    if (camera.framed) frameCamera(camera, camera.bounds);
  }
}
