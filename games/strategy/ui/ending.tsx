import { useEffect, useState } from 'preact/hooks';
import { playSound } from '../../../engine/index.ts';
import { Button, Dialog, Row, useLive } from '../../shell/index.ts';
import type { Director } from '../director.ts';
import { isDecided } from '../play/campaign.ts';
import { Campaign } from '../play/components.ts';
import { restart } from '../play/orders.ts';
import { standings } from '../war/economy.ts';
import type { War } from '../war/state.ts';
import { verdictOn } from './advice.ts';
import { Emblem } from './emblem.tsx';
import { Standings } from './game-tab.tsx';

function Verdict({ director, war }: { director: Director; war: War }) {
  const { world } = director;
  const [isOpen, setOpen] = useState(true);
  const { headline, text, tone } = verdictOn(world, war);
  useEffect(() => playSound(world, tone === 'good' ? 'ui/win' : 'ui/lose'), [world, tone]);
  if (!isOpen) return null;
  return (
    <Dialog title={headline} onClose={() => setOpen(false)}>
      {/* The text takes the focus, so that the key that ended the game cannot begin the next. */}
      <p tabIndex={-1} autofocus class="strategy-verdict">
        <Emblem side={standings(director.map, war)[0].side} named />
        {text}
      </p>
      <Standings world={world} />
      <Row>
        <Button kind="primary" icon="dice" onClick={() => director.newMap()}>
          New map
        </Button>
        <Button icon="restart" onClick={() => restart(world)}>
          Play this again
        </Button>
      </Row>
    </Dialog>
  );
}

export function Ending({ director }: { director: Director }) {
  const isOver = useLive(() => isDecided(director.world));
  const { war } = director.world.single(Campaign);
  return isOver && war ? <Verdict director={director} war={war} /> : null;
}
