import { withoutBearing } from 'collapse-arcade';
import { FACE_NAMES, SIDES } from '../sets/faces.ts';
import { BlockPicture } from './block-picture.tsx';
import { type BlockProps, show } from './editing.ts';

/** Where each face lies in a block's picture. */
const OUTLINES: Record<string, string> = {
  up: '24,0 48,12 24,24 0,12',
  south: '0,12 24,24 24,48 0,36',
  east: '24,24 48,12 48,36 24,48',
  down: '24,24 48,36 24,48 0,36',
  north: '24,0 48,12 48,36 24,24',
  west: '0,12 24,0 24,24 0,36',
};
const IN_VIEW = SIDES.slice(0, 3);

/** The block with its chosen face lit, and a button for each face that lists its rules. */
export function FacePicker({ studio, survey, block }: BlockProps) {
  const { side: chosen } = studio.chosen.value;
  const bare = survey.warningAbout(block.name)?.sides ?? [];
  const colourOf = (socket: string) => survey.rules.find((rule) => rule.name === withoutBearing(socket))?.colour;
  return (
    <div class="blocks-picker">
      <div class="blocks-stand">
        <BlockPicture large picture={survey.pictureOf(block)} />
        <svg viewBox="0 0 48 48" aria-hidden="true">
          {IN_VIEW.map((side) => (
            // biome-ignore lint/a11y/noStaticElementInteractions: a short cut for the pointer; the buttons do the same
            <polygon key={side} points={OUTLINES[side]} onClick={() => show(studio, block.name, side)} />
          ))}
          <polygon class={IN_VIEW.includes(chosen) ? 'chosen' : 'chosen behind'} points={OUTLINES[chosen]} />
        </svg>
      </div>
      <ul class="blocks-faces" aria-label="Its faces">
        {SIDES.map((side) => (
          <li key={side}>
            <button
              type="button"
              class="blocks-card"
              aria-pressed={side === chosen}
              onClick={() => show(studio, block.name, side)}
            >
              <b>{FACE_NAMES[side]}</b>
              {(block.faces[side] ?? []).map((socket) => (
                <span key={socket} class="blocks-tag" style={{ '--rule': colourOf(socket) }}>
                  {withoutBearing(socket)}
                </span>
              ))}
              {bare.includes(side) && (
                <span class="blocks-alarm" role="img" aria-label="(nothing fits)">
                  !
                </span>
              )}
            </button>
          </li>
        ))}
      </ul>
    </div>
  );
}
