import type { Signal } from '@preact/signals';
import type { Action, Gesture } from '../../../engine/index.ts';
import { HOME, MENU } from '../catalog.ts';
import { copyLink } from '../files.ts';
import type { Host, Visit } from '../host.ts';
import { linkTo } from '../links.ts';
import { setSoundLevels, soundLevels } from '../sound.ts';
import { Button, Row } from '../ui/buttons.tsx';
import { Toggle } from '../ui/choices.tsx';
import { bind } from '../ui/field.tsx';
import { Slider } from '../ui/inputs.tsx';
import { Dialog, Section } from '../ui/surfaces.tsx';

const KEY_NAMES: Record<string, string> = {
  Equal: '+',
  Minus: '−',
  BracketLeft: '[',
  BracketRight: ']',
  Period: '.',
  Comma: ',',
};

const GESTURE_NAMES: Record<Gesture, string> = {
  press: 'touch or click',
  tap: 'tap or click',
  swipeLeft: 'swipe left',
  swipeRight: 'swipe right',
  swipeUp: 'swipe up',
  swipeDown: 'swipe down',
};

const keyName = (code: string) => KEY_NAMES[code] ?? code.replace(/Key|Digit|Arrow/, '').replace('Mod', 'Ctrl');

const percent = (share: number) => `${Math.round(share * 100)}%`;

function Bindings({ action: { keys = [], gestures = [], buttons = [] } }: { action: Action }) {
  const others = gestures.map((gesture) => GESTURE_NAMES[gesture]);
  if (buttons.length > 0)
    others.push(
      `pad ${buttons.map((name) => (/^(up|down|left|right)$/.test(name) ? name : name.toUpperCase())).join('/')}`,
    );
  return (
    <>
      {keys
        .filter((code) => !code.startsWith('Numpad'))
        .map((code) => (
          <kbd key={code}>{keyName(code)}</kbd>
        ))}{' '}
      {others.join(', ')}
    </>
  );
}

function Controls({ visit }: { visit: Visit }) {
  const actions: Action[] = [
    ...visit.game.actions,
    { label: 'Pause', keys: ['Esc'] },
    { label: 'Inspector', keys: ['F2'] },
  ];
  const rows = [
    ...Object.entries(visit.definition.controls ?? {}),
    ...actions.map((action) => [action.label, <Bindings key={action.label} action={action} />] as const),
  ];
  return (
    <dl class="stats bindings">
      {rows.map(([label, how]) => (
        <div key={label}>
          <dt>{label}</dt>
          <dd>{how}</dd>
        </div>
      ))}
    </dl>
  );
}

function LevelSlider({ label, level }: { label: string; level: 'volume' | 'music' }) {
  const value = bind(soundLevels.value[level], (share) => setSoundLevels({ [level]: share }));
  return <Slider label={label} value={value} min={0} max={1} step={0.05} format={percent} />;
}

export function PauseMenu({ host, visit, inspecting }: { host: Host; visit: Visit; inspecting: Signal<boolean> }) {
  const { muted } = soundLevels.value;
  const resume = () => host.setPauseMenu(false);
  const inspect = () => {
    inspecting.value = true;
    resume();
  };
  return (
    <Dialog title="Paused" onClose={resume} returnFocusTo={host.display.canvas}>
      <div class="pause-choices">
        <Button kind="primary" icon="play" onClick={resume}>
          Resume
        </Button>
        <Button icon="restart" onClick={() => host.restart()}>
          Restart
        </Button>
        <Button icon="menu" href={linkTo(MENU)}>
          Main menu
        </Button>
        {host.entry.name !== HOME && (
          <Button icon="dino" href={linkTo(HOME)}>
            Back to the dinosaur
          </Button>
        )}
      </div>
      <Section title="Controls" folded>
        <Controls visit={visit} />
      </Section>
      <Section title="Sound" folded>
        <LevelSlider label="Volume" level="volume" />
        <LevelSlider label="Music" level="music" />
        <Toggle label="Mute" value={bind(muted, (muted) => setSoundLevels({ muted }))} />
      </Section>
      <Row>
        <Button kind="quiet" icon="link" onClick={copyLink}>
          Copy link
        </Button>
        <Button kind="quiet" onClick={inspect}>
          Inspector
        </Button>
      </Row>
    </Dialog>
  );
}
