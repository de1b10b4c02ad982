import { stepZoom } from '../../../engine/index.ts';
import { Button, bind, Hud, Note, Progress, Row, Slider, useLive } from '../../shell/index.ts';
import { layersShown, showLayers, turnView } from '../settings.ts';
import { shareBuilt } from '../site.ts';
import type { Studio } from '../studio.ts';

export function BuildStatus({ studio: { foreman, settings } }: { studio: Studio }) {
  const { site, trouble } = foreman;
  const percent = useLive(() => (site.order && !site.isFinished ? 5 * Math.floor(20 * shareBuilt(site)) : null));
  if (trouble.value) {
    return (
      <Hud at="top" bare>
        <Note kind="problem">{trouble.value}</Note>
        <Row>
          <Button icon="pencil" onClick={() => (settings.view.value = 'rules')}>
            Open the rule editor
          </Button>
        </Row>
      </Hud>
    );
  }
  return percent === null ? null : (
    <Hud at="top-left">
      <Progress label="Building" value={percent / 100} />
    </Hud>
  );
}

export function ViewControls({ studio: { settings, camera } }: { studio: Studio }) {
  const { height } = settings.size.value;
  return (
    <>
      <Hud at="bottom-left" bare>
        <Row>
          <Button icon="undo" title="Turn left" onClick={() => turnView(settings, 1)} />
          <Button icon="redo" title="Turn right" onClick={() => turnView(settings, -1)} />
          <Button icon="minus" title="Zoom out" onClick={() => stepZoom(camera, -1)} />
          <Button icon="plus" title="Zoom in" onClick={() => stepZoom(camera, 1)} />
        </Row>
      </Hud>
      <Hud at="bottom-right">
        <div class="blocks-slice">
          <Slider
            label="Layers"
            value={bind(layersShown(settings), (count) => showLayers(settings, count))}
            format={(count) => `${count} of ${height}`}
            min={1}
            max={height}
          />
        </div>
      </Hud>
    </>
  );
}
