import { fox } from './fox.ts';
import { harbour } from './harbour.ts';
import { menu } from './menu.ts';
import { neon } from './neon.ts';
import { pines } from './pines.ts';
import { icons, props } from './props.ts';
import { skies } from './skies.ts';
import { town } from './town.ts';
import { trains } from './trains.ts';

export default { ...fox, ...props, ...trains, ...town, ...harbour, ...neon, ...pines, ...skies };

export const pictures = { ...icons, menu };
