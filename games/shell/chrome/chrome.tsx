import { useSignal } from '@preact/signals';
import type { Ref } from 'preact';
import { useErrorBoundary, useLayoutEffect } from 'preact/hooks';
import { type Entry, MENU } from '../catalog.ts';
import { steerFocus } from '../focus.ts';
import type { Host, Visit } from '../host.ts';
import { linkTo } from '../links.ts';
import { setSoundLevels, soundLevels } from '../sound.ts';
import { Button, Row } from '../ui/buttons.tsx';
import { Notices } from '../ui/notices.tsx';
import { Explanation } from './explanation.tsx';
import { Inspector } from './inspector.tsx';
import { PauseMenu } from './pause-menu.tsx';

interface ChromeProps {
  host: Host;
  entry: Entry;
  visit: Visit | undefined;
  hasArrived: boolean;
  failure: string | undefined;
  /** Receives the element that marks the area left for the camera. */
  view: Ref<HTMLDivElement>;
}

function TopBar({ host, entry, visit }: Pick<ChromeProps, 'host' | 'entry' | 'visit'>) {
  const { muted } = soundLevels.value;
  return (
    <header class="bar">
      <img class="bar-icon" src={entry.icon} alt="" />
      <h1>{entry.title}</h1>
      <p class="strap">{visit?.strap ?? entry.line}</p>
      <nav aria-label="Arcade">
        <Button
          icon={muted ? 'muted' : 'sound'}
          title={muted ? 'Unmute' : 'Mute'}
          onClick={() => setSoundLevels({ muted: !muted })}
        />
        <Button icon="pause" title="Pause menu" disabled={!visit} onClick={() => host.setPauseMenu(true)} />
        {entry.name !== MENU && (
          <Button icon="menu" href={linkTo(MENU)}>
            Menu
          </Button>
        )}
      </nav>
    </header>
  );
}

function SceneUi({ host, visit: { ui: Ui } }: { host: Host; visit: Visit }) {
  // The failure renders the page again, which must wait until this render is over.
  const [error] = useErrorBoundary((cause) => queueMicrotask(() => host.fail(cause)));
  return Ui && !error ? <Ui /> : null;
}

/** Arrow keys move through menus, unless a field has the focus. */
function steersFocus({ key, target, altKey, metaKey }: KeyboardEvent): boolean {
  const inMenu = target instanceof Element && target.matches('canvas, body, :is(.pause-choices, [data-menu]) *');
  return inMenu && !altKey && !metaKey && key.startsWith('Arrow') && steerFocus(key.slice(5).toLowerCase());
}

/** Everything on the page but the canvas. */
export function Chrome({ host, entry, visit, hasArrived, failure, view }: ChromeProps) {
  const inspecting = useSignal(false);
  useLayoutEffect(() => {
    const onKeyDown = (event: KeyboardEvent) => {
      if (event.defaultPrevented) return;
      if (steersFocus(event)) return event.preventDefault();
      if (event.repeat || document.querySelector('dialog[open]')) return;
      if (event.key === 'Escape') host.setPauseMenu(true);
      else if (event.key === 'F2') inspecting.value = !inspecting.value;
      else return;
      event.preventDefault();
    };
    addEventListener('keydown', onKeyDown);
    return () => removeEventListener('keydown', onKeyDown);
  }, [host, inspecting]);

  return (
    <>
      <TopBar host={host} entry={entry} visit={visit} />
      <div class="view" ref={view} />
      {visit && <SceneUi host={host} visit={visit} />}
      {visit && inspecting.value && <Inspector host={host} game={visit.game} open={inspecting} />}
      {visit && host.pauseMenuOpen.value && <PauseMenu host={host} visit={visit} inspecting={inspecting} />}
      {!hasArrived && failure === undefined && (
        <div class="cover">
          <p class="loading">Loading…</p>
        </div>
      )}
      {failure !== undefined && (
        <Explanation title={`${entry.title} has stopped`} text={failure}>
          <Row>
            <Button kind="primary" onClick={() => location.reload()}>
              Try again
            </Button>
            <Button href={linkTo(MENU)}>Main menu</Button>
          </Row>
        </Explanation>
      )}
      <Notices />
    </>
  );
}
