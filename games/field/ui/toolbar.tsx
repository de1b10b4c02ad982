import { Button, Hud } from '../../shell/index.ts';
import type { Tool } from '../tools.ts';
import { linkWithWalk } from '../walk/entry.ts';
import type { Parts } from './parts.ts';
import { SheetFrame } from './swatch.tsx';

const TOOLS = [
  { tool: 'look', icon: 'eye', label: 'Look', title: 'Click a cell to see its options' },
  { tool: 'pin', icon: 'pin', label: 'Pin', title: 'Paint tiles that must stay' },
  { tool: 'erase', icon: 'eraser', label: 'Erase', title: 'Erase an area, and it grows again' },
] as const;

export function Toolbar({ studio, tools, board }: Parts) {
  const { choices } = studio;
  const take = (tool: Tool) => {
    tools.tool.value = tool;
    tools.selected.value = -1;
  };
  const walk = () => {
    location.hash = linkWithWalk(true);
  };
  return (
    <Hud at="bottom" bare>
      <div class="studio-tools">
        {TOOLS.map(({ tool, icon, label, title }) => (
          <Button
            key={tool}
            icon={icon}
            title={title}
            pressed={tools.tool.value === tool}
            disabled={!studio.cells}
            onClick={() => take(tool)}
          >
            <span class="studio-label">{label}</span>
          </Button>
        ))}
        <i />
        <Button icon="undo" title="Undo" disabled={!choices.history.canUndo} onClick={() => choices.undo()} />
        <Button icon="redo" title="Redo" disabled={!choices.history.canRedo} onClick={() => choices.redo()} />
        <Button icon="frame" title="Show everything" onClick={() => board.showAll()} />
        <i />
        <Button title="Steer a bee through an endless meadow" onClick={walk}>
          <SheetFrame name="bee-0" />
          <span class="studio-label">Walk</span>
        </Button>
      </div>
    </Hud>
  );
}
