import { Button } from '../../shell/index.ts';
import { LONGEST_NAME } from '../sets/names.ts';
import { addRule, changeRule, deleteRule, type Rule, renameRule } from '../sets/rule-edits.ts';
import type { Studio } from '../studio.ts';
import { attempt, type EditorProps, sixDigits } from './editing.ts';
import { NameAdder } from './name-adder.tsx';

export function RuleList({ studio, survey }: EditorProps) {
  return (
    <section class="blocks-column" aria-label="Rules">
      <h2>Rules</h2>
      <p class="hint">
        Faces that share a rule fit together. An <b>exclusive</b> rule does the opposite: two faces that have it never
        meet.
      </p>
      <NameAdder label="New rule" onAdd={(typed) => attempt(studio, (set) => addRule(set, typed))} />
      <ul class="blocks-rules">
        {survey.rules.map((rule, place) => (
          // A row that was keyed by its name would lose the focus when it is renamed.
          <RuleRow key={place} studio={studio} rule={rule} partner={survey.partnerOf(rule.name)} />
        ))}
      </ul>
    </section>
  );
}

function RuleRow({
  studio,
  rule: { name, colour, exclusive = false },
  partner,
}: {
  studio: Studio;
  rule: Rule;
  partner: string;
}) {
  const change = (fields: Parameters<typeof changeRule>[2]) => attempt(studio, (set) => changeRule(set, name, fields));
  return (
    <li>
      <input
        type="color"
        aria-label={`Colour of ${name}`}
        value={sixDigits(colour)}
        onChange={(event) => change({ colour: event.currentTarget.value })}
      />
      <input
        type="text"
        autocomplete="off"
        aria-label={`Name of the rule ${name}`}
        maxLength={LONGEST_NAME}
        value={name}
        onChange={({ currentTarget: input }) => {
          if (!attempt(studio, (set) => renameRule(set, name, input.value))) input.value = name;
        }}
      />
      <Button
        kind="quiet"
        icon="trash"
        title={`Delete the rule ${name}`}
        onClick={() => attempt(studio, (set) => deleteRule(set, name))}
      />
      <div class="hint">
        <label>
          <input
            type="checkbox"
            aria-label={`${name} is exclusive`}
            checked={exclusive}
            onChange={() => change({ exclusive: !exclusive || undefined })}
          />
          exclusive
        </label>
        {partner !== name && <span>meets {partner}</span>}
      </div>
    </li>
  );
}
