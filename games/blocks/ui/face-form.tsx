import { withoutBearing } from 'collapse-arcade';
import { useState } from 'preact/hooks';
import { Button, bind, Note, Row, Select } from '../../shell/index.ts';
import { changeBlock, copyFace, setFace } from '../sets/block-edits.ts';
import { FACE_NAMES, isUpright, oppositeOf, SIDES } from '../sets/faces.ts';
import { tidyName } from '../sets/names.ts';
import { addRule } from '../sets/rule-edits.ts';
import { Thumbnail } from './block-picture.tsx';
import { attempt, type BlockProps, show } from './editing.ts';
import { FacePicker } from './face-picker.tsx';
import { NameAdder } from './name-adder.tsx';

/** In a set with more rules than this, those that are not on the face wait behind a button. */
const MOST_OFFERED = 14;
const COMPASS = ['north', 'northeast', 'east', 'southeast', 'south', 'southwest', 'west', 'northwest'];
const BEARINGS = [
  { value: '', label: 'None' },
  ...COMPASS.map((point) => ({ value: `@${point}`, label: `Pointing ${point}` })),
];

export function FaceForm(props: BlockProps) {
  const { studio, survey, block } = props;
  const { side } = studio.chosen.value;
  const [offersAll, setOffersAll] = useState(false);
  const sockets = block.faces[side] ?? [];
  const isOn = (rule: string) => sockets.some((socket) => withoutBearing(socket) === rule);
  const isCrowded = survey.rules.length > MOST_OFFERED && !offersAll;
  const put = (next: string[]) => attempt(studio, (set) => setFace(set, block.name, side, next));
  const toggle = (rule: string) =>
    put(isOn(rule) ? sockets.filter((socket) => withoutBearing(socket) !== rule) : [...sockets, rule]);
  const invent = (typed: string) =>
    attempt(studio, (set) => setFace(addRule(set, typed), block.name, side, [...sockets, tidyName(typed)]));
  const copyTo = (sides: string[]) => attempt(studio, (set) => copyFace(set, block.name, side, sides));
  const title = FACE_NAMES[side];
  return (
    <>
      <FacePicker {...props} />
      <h3>Rules on its {title} face</h3>
      <fieldset class="blocks-chips" aria-label="Rules on this face">
        {survey.rules
          .filter((rule) => !isCrowded || isOn(rule.name))
          .map(({ name, colour }) => (
            <label key={name} style={{ '--rule': colour }}>
              <input type="checkbox" checked={isOn(name)} onChange={() => toggle(name)} />
              {name}
            </label>
          ))}
        {survey.rules.length > MOST_OFFERED && (
          <Button kind="quiet" icon={offersAll ? 'up' : 'down'} onClick={() => setOffersAll(!offersAll)}>
            {offersAll ? 'Hide the others' : 'Other rules'}
          </Button>
        )}
        <NameAdder label="New rule on this face" onAdd={invent} />
      </fieldset>
      <Row>
        {isUpright(side) && <Button onClick={() => copyTo(SIDES.filter(isUpright))}>Same on all four sides</Button>}
        <Button onClick={() => copyTo(SIDES)}>Same on all six faces</Button>
      </Row>
      {!isUpright(side) && sockets.length > 0 && (
        <Row>
          {sockets.map((socket, index) => {
            const rule = withoutBearing(socket);
            const value = bind(socket.slice(rule.length), (bearing) => put(sockets.with(index, rule + bearing)));
            return <Select key={`${rule} ${index}`} label={`Direction of ${rule}`} value={value} options={BEARINGS} />;
          })}
        </Row>
      )}
      <Refusals {...props} side={side} />
      <h3>What fits its {title} face</h3>
      <Fitting {...props} side={side} />
    </>
  );
}

/** A set from a file may have vetoes, which would otherwise leave gaps in the list of what fits unexplained. */
function Refusals({ studio, block, side }: BlockProps & { side: string }) {
  const refused = block.veto?.[side] ?? [];
  if (refused.length === 0) return null;
  const allow = () => attempt(studio, (set) => changeBlock(set, block.name, { veto: { ...block.veto, [side]: [] } }));
  return (
    <div class="joined hint">
      Whatever the rules, this face refuses: {refused.join(', ')}.
      <Button kind="quiet" onClick={allow}>
        Allow
      </Button>
    </div>
  );
}

function Fitting({ studio, survey, block, side }: BlockProps & { side: string }) {
  const forms = survey.fitting(block, side);
  if (forms.length === 0) {
    const advice = block.faces[side]?.length
      ? `Put the same rule on the ${FACE_NAMES[oppositeOf(side)]} face of some block. An exclusive rule makes nothing fit.`
      : 'Tick a rule above, or make one.';
    return <Note>Nothing, so this face can only lie at the edge of the world. {advice}</Note>;
  }
  return (
    <ul class="blocks-tiles" aria-label="What fits this face">
      {forms.map(({ name, base, rotation, mirrored }) => (
        <li key={name}>
          <button type="button" class="blocks-card" onClick={() => show(studio, base.name, oppositeOf(side))}>
            <Thumbnail survey={survey} form={[base, rotation, mirrored]} />
            {name}
          </button>
        </li>
      ))}
    </ul>
  );
}
