import { useState } from 'preact/hooks';
import { Button, bind, Panel, Tabs } from '../../shell/index.ts';
import type { Studio } from '../studio.ts';
import { Editor } from './editor.tsx';
import { EditorSidebar } from './editor-sidebar.tsx';
import { BuildStatus, ViewControls } from './huds.tsx';
import { WorldSettings } from './world-settings.tsx';

const VIEWS = { world: 'World', rules: 'Rule editor' };

export function StudioUi({ studio }: { studio: Studio }) {
  const { settings, foreman, workshop } = studio;
  const { canUndo, canRedo } = workshop.history;
  const isEditing = settings.view.value === 'rules';
  // On a phone, the sheet folds away to show the view that was just chosen.
  const [unfoldedIn, setUnfoldedIn] = useState<string>();
  const unfolded = bind(unfoldedIn === settings.view.value, (open) =>
    setUnfoldedIn(open ? settings.view.value : undefined),
  );
  const view = bind(settings.view.value, (chosen) => {
    setUnfoldedIn(undefined);
    settings.view.value = chosen;
  });
  const actions = (
    <>
      <Button
        kind="primary"
        icon="play"
        onClick={() => {
          view.value = 'world';
          if (isEditing) foreman.build();
          else foreman.generate();
        }}
      >
        Generate
      </Button>
      {isEditing ? (
        <>
          <Button icon="undo" title="Undo" disabled={!canUndo.value} onClick={() => workshop.retrace(-1)} />
          <Button icon="redo" title="Redo" disabled={!canRedo.value} onClick={() => workshop.retrace(1)} />
        </>
      ) : (
        <Button icon="trash" onClick={() => foreman.clear()}>
          Clear
        </Button>
      )}
    </>
  );
  return (
    <>
      {isEditing && <Editor studio={studio} />}
      {!isEditing && <BuildStatus studio={studio} />}
      {!isEditing && <ViewControls studio={studio} />}
      <Panel
        title={isEditing ? 'Sets, preview and warnings' : 'Settings and rule editor'}
        actions={actions}
        unfolded={unfolded}
      >
        <Tabs label="View" value={view} options={VIEWS}>
          {isEditing ? <EditorSidebar studio={studio} /> : <WorldSettings studio={studio} />}
        </Tabs>
      </Panel>
    </>
  );
}
