import { Button } from '../../shell/index.ts';
import { LESSONS } from '../lessons.ts';
import type { Parts } from './parts.ts';

/** The sentence that is true of what is set, and the way to its other case. */
export function LessonText({ desk }: Pick<Parts, 'desk'>) {
  if (!desk.lesson.value) return null;
  const { lesson, shown } = desk.lesson.value;
  const { opening, contrast } = lesson;
  const isOpening = shown === opening;
  return (
    <div class="compare-lesson">
      <p aria-live="polite">{shown.sentence}</p>
      <Button
        kind="quiet"
        icon={isOpening ? 'play' : 'undo'}
        onClick={() => desk.teach(lesson, isOpening ? contrast : opening)}
      >
        {isOpening ? contrast.label : 'As before'}
      </Button>
    </div>
  );
}

export function Lessons({ desk, onPick }: Pick<Parts, 'desk'> & { onPick(): void }) {
  const current = desk.lesson.value?.lesson;
  return (
    <ol class="compare-lessons">
      {Object.values(LESSONS).map((lesson) => (
        <li key={lesson.title}>
          <Button
            pressed={lesson === current}
            onClick={() => {
              desk.teach(lesson, lesson.opening);
              onPick();
            }}
          >
            {lesson.title}
          </Button>
          {lesson === current && <LessonText desk={desk} />}
        </li>
      ))}
    </ol>
  );
}
