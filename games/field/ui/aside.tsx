import { Button, Hud, Note, Progress, Row, Slider, useLive } from '../../shell/index.ts';
import { endOf, isStuck } from '../output.ts';
import { paintsOf } from '../paints.ts';
import { Inspector } from './inspector.tsx';
import { type Parts, sentence } from './parts.ts';
import { everyIndex, SwatchGrid } from './swatch.tsx';

const WIDEST_REACH = 8;

function Brush({ studio, tools }: Parts) {
  const { cells, choices } = studio;
  const tool = tools.tool.value;
  if (!cells || tool === 'look') return null;
  const paints = paintsOf(cells.model);
  const pins = cells.groundwork.pins.length;
  return (
    <>
      {tool === 'pin' ? (
        <SwatchGrid
          label="Paint"
          of={paints}
          indexes={everyIndex(paints)}
          perPage={12}
          chosen={tools.paint.value}
          onPick={(paint) => (tools.paint.value = paint)}
        />
      ) : (
        <p class="hint">Drag over the output, and it grows anew there.</p>
      )}
      <Slider
        label="Brush"
        value={tools.reach[tool]}
        min={0}
        max={WIDEST_REACH}
        format={(reach) => `${2 * reach + 1}×${2 * reach + 1}`}
      />
      {pins > 0 && (
        <Button icon="trash" onClick={() => choices.change({ edits: [] })}>
          {pins === 1 ? 'Remove the pin' : `Remove ${pins} pins`}
        </Button>
      )}
    </>
  );
}

function Trouble({ studio, message }: Parts & { message: string }) {
  const { choices } = studio;
  const mayRepair = choices.values.value['on-stuck'] === 'stop';
  return (
    <>
      <Note kind="problem">{sentence(message)}</Note>
      <Row>
        {mayRepair && <Button onClick={() => choices.change({ 'on-stuck': 'repair' })}>Let it repair</Button>}
        <Button onClick={() => choices.reseed()}>Another seed</Button>
      </Row>
    </>
  );
}

function Problem({ studio }: Parts) {
  const { choices } = studio;
  return (
    <>
      <Note kind="problem">
        {sentence(studio.problem.value)} {studio.output.value && 'The last output is still shown.'}
      </Note>
      <Row>
        {choices.history.canUndo && <Button onClick={() => choices.undo()}>Go back</Button>}
        <Button onClick={() => studio.rebuild()}>Try again</Button>
      </Row>
    </>
  );
}

/** Whatever most needs saying about the output now, in one corner of the picture. */
export function Aside(parts: Parts) {
  const { studio, tools, opening } = parts;
  const trouble = useLive(() => {
    const result = studio.output.value && endOf(studio.output.value);
    return result && isStuck(result) ? result.message.replace(/^stuck:/, 'Stuck:') : '';
  });
  const [reading, progress, { cells }] = [opening.reading.value, studio.progress.value, studio];

  function content() {
    if (reading) return <Progress label="Reading" onCancel={() => reading.abort()} />;
    if (progress !== undefined)
      return <Progress label="Generating" value={progress} onCancel={() => studio.cancel()} />;
    if (studio.problem.value) return <Problem {...parts} />;
    if (cells && tools.selected.value >= 0) return <Inspector {...parts} output={cells} />;
    if (cells && tools.tool.value !== 'look') return <Brush {...parts} />;
    return trouble && <Trouble {...parts} message={trouble} />;
  }
  const shown = content();
  return shown ? (
    <Hud at="bottom-left">
      <div class="studio-aside stack">{shown}</div>
    </Hud>
  ) : null;
}
