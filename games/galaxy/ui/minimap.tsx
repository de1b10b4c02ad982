import { useMemo } from 'preact/hooks';
import { Camera, type Point, Transform, type World } from '../../../engine/index.ts';
import { Hud, useLive } from '../../shell/index.ts';
import { findShip, lookAt } from '../orders.ts';
import type { Galaxy } from '../scatter.ts';
import { Race, type Side, shipOf } from '../state.ts';

/** The longer side, in the drawing's own units. */
const SPAN = 144;

const scaleOf = ({ bounds }: Galaxy) => SPAN / Math.max(bounds.width, bounds.height);

/** A path whose line caps make a dot at each point. */
function dots(points: Point[], scale: number): string {
  return points.map(({ x, y }) => `M${Math.round(x * scale)} ${Math.round(y * scale)}h.01`).join('');
}

function Moving({ world, scale }: { world: World; scale: number }) {
  const { you, rival, view } = useLive(() => {
    const dotOf = (side: Side) => dots([world.get(shipOf(world, side).entity, Transform)], scale);
    const { x, y, zoom, view } = world.single(Camera);
    const [width, height] = [view.width, view.height].map((side) => Math.round((side / zoom) * scale));
    const [left, top] = [x * scale - width / 2, y * scale - height / 2].map(Math.round);
    return { you: dotOf('you'), rival: dotOf('rival'), view: `M${left} ${top}h${width}v${height}h${-width}z` };
  });
  return (
    <>
      <path class="view" d={view} />
      <path class="rival" d={rival} />
      <path class="you" d={you} />
    </>
  );
}

export function Minimap({ world, galaxy }: { world: World; galaxy: Galaxy }) {
  const scale = scaleOf(galaxy);
  const [width, height] = [galaxy.bounds.width * scale, galaxy.bounds.height * scale];
  const [stars, holes] = useMemo(() => [dots(galaxy.stars, scale), dots(galaxy.holes, scale)], [galaxy, scale]);
  const { showsAll } = useLive(() => {
    const { zoom, view, framed } = world.single(Camera);
    const fits = galaxy.bounds.width * zoom <= view.width && galaxy.bounds.height * zoom <= view.height;
    return { showsAll: fits && framed !== undefined, relicsLeft: world.single(Race).relics.size };
  });
  if (showsAll) return null;
  const look = ({ currentTarget, clientX, clientY, detail }: MouseEvent) => {
    const toMap = (currentTarget as Element).querySelector('svg')?.getScreenCTM()?.inverse();
    // A press by keyboard has no position.
    if (detail === 0 || !toMap) return findShip(world);
    const { x, y } = new DOMPoint(clientX, clientY).matrixTransform(toMap);
    lookAt(world, { x: x / scale, y: y / scale });
  };
  return (
    <Hud at="bottom-left" bare>
      <button
        type="button"
        class="galaxy-minimap"
        aria-label="Small map: find your ship"
        onClick={look}
        onMouseDown={(event) => event.preventDefault()}
      >
        <svg aria-hidden="true" viewBox={`-3 -3 ${width + 6} ${height + 6}`}>
          <path class="stars" d={stars} />
          <path class="holes" d={holes} />
          <path class="relics" d={dots([...world.single(Race).relics.keys()], scale)} />
          <Moving world={world} scale={scale} />
        </svg>
      </button>
    </Hud>
  );
}
