import type { Constraint } from 'collapse-arcade';
import { Matching } from './matching.ts';
import { cellOf, coursesFor, NOTHING, range, type Time, timeName } from './school.ts';
import type { Booked } from './tiles.ts';

/**
 * In one period, every class that is not free needs a teacher of its own. Edges compare two classes at a time,
 * and so miss three that have only two teachers left between them.
 */
export function staffing({ school, tiles }: Booked, at: Time): Constraint {
  const cells = school.classes.map((group) => cellOf(school, { class: group.id, ...at }));
  const staff = school.teachers.map((teacher) => teacher.id);
  // A post is a teacher, or one class's freedom. The last share takes the posts that no class does.
  const posts = [...staff, ...cells.map(() => NOTHING)];
  const postsOf = school.classes.map(({ id }, group) => {
    const own = coursesFor(school, id).map((course) => staff.indexOf(course.teacher));
    return [...new Set(own), staff.length + group];
  });
  const shares = [...postsOf.map((slots) => ({ size: 1, slots })), { size: staff.length, slots: range(posts.length) }];
  const tilesByPost = posts.map((teacher) => range(tiles.length).filter((tile) => tiles[tile].teacher === teacher));
  return {
    name: `a teacher for every class on ${timeName(at)}`,
    start(wave) {
      const sets = tilesByPost.map((taught) => wave.setOf(taught));
      const matching = new Matching(shares);
      return {
        cells,
        changed(cell) {
          const group = cells.indexOf(cell);
          for (const post of postsOf[group]) matching.allow(group, post, wave.canBe(cell, sets[post]));
        },
        enforce() {
          if (!matching.mend()) return wave.fail(cells.find((cell) => wave.tileAt(cell) < 0) ?? cells[0]);
          for (const [group, cell] of cells.entries()) {
            for (const post of postsOf[group]) if (!matching.canGive(post, group)) wave.ban(cell, sets[post]);
          }
        },
      };
    },
  };
}
