import { decodeText, InputError } from 'collapse-arcade';
import * as v from 'valibot';
import { wholeNumber } from '../../shared/schemas.ts';
import {
  byId,
  DAY_NAMES,
  detailsOf,
  type Lessons,
  NOTHING,
  PARTS,
  placesOf,
  type School,
  schoolSchema,
} from './school.ts';

const FORMAT = 'collapse-arcade-school';
const VERSION = 1;

const lesson = v.object({ subject: wholeNumber(NOTHING, 1e9), part: v.picklist(PARTS) });

/** A school, with what there is of its timetable. */
export const workSchema = v.pipe(
  v.object({
    seed: v.string(),
    school: schoolSchema,
    lessons: v.array(v.nullable(lesson)),
    comforts: v.optional(v.object({ noGaps: v.boolean(), spread: v.boolean() })),
  }),
  v.check(({ school, lessons }) => lessons.length === placesOf(school).length, 'the lessons do not fill the week'),
);

export type Work = v.InferOutput<typeof workSchema>;

export const writeWork = (work: Work) => JSON.stringify({ format: FORMAT, version: VERSION, ...work });

export function readWork(bytes: Uint8Array, file: string): Work {
  const text = decodeText(bytes, file);
  const json = v.safeParse(
    v.pipe(v.string(), v.parseJson(), v.looseObject({ format: v.literal(FORMAT), version: v.number() })),
    text,
  );
  if (!json.success) throw new InputError(`${file} is not a school saved from this page.`);
  if (json.output.version > VERSION) throw new InputError(`${file} comes from a newer version of the arcade.`);
  const work = v.safeParse(workSchema, json.output, { abortEarly: true });
  if (work.success) return work.output;
  throw new InputError(`${file} is damaged at ${v.getDotPath(work.issues[0]) ?? 'the top'}: ${work.issues[0].message}`);
}

/** An apostrophe keeps a spreadsheet from taking a name for a formula. */
const csvField = (text: string) => `"${text.replace(/^\s*[=+\-@]/, "'$&").replaceAll('"', '""')}"`;

/** A row for each lesson. The byte-order mark tells spreadsheets that it is UTF-8. */
export function writeCsv(school: School, lessons: Lessons): string {
  const rows = placesOf(school).flatMap((place, cell) => {
    const details = detailsOf(school, place, lessons[cell]);
    if (!details) return [];
    const { subject, teacher, room } = details;
    return [
      [
        byId(school.classes, place.class).name,
        DAY_NAMES[place.day],
        String(place.period + 1),
        subject.name,
        teacher.name,
        room?.name ?? '',
      ],
    ];
  });
  const lines = [['Class', 'Day', 'Period', 'Subject', 'Teacher', 'Room'], ...rows].map(
    (row) => `${row.map(csvField).join(',')}\r\n`,
  );
  return `\ufeff${lines.join('')}`;
}
