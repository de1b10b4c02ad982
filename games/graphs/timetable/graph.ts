import { type Edge, graph, type Topology } from 'collapse-arcade';
import { placesOf, range, type School } from './school.ts';

/** A cell for each period of each class. */
export function schoolGraph(school: School): Topology {
  const slots = school.days * school.periods;
  const edges = placesOf(school).flatMap(({ period }, cell) => {
    const later = range(school.periods - period - 1).map((ahead): Edge => [cell, cell + ahead + 1, 'same day']);
    const others = range(Math.floor(cell / slots)).map(
      (group): Edge => [group * slots + (cell % slots), cell, 'same time'],
    );
    return later.length > 0 ? [[cell, cell + 1, 'next period'] as const, ...others, ...later] : others;
  });
  return graph({ cells: school.classes.length * slots, edges });
}
