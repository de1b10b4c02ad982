import { bind, notifyError, Select } from '../../shell/index.ts';
import { BUILT_IN } from '../sets/built-in.ts';
import type { Workshop } from '../sets/workshop.ts';

export function SetPicker({ workshop, hint }: { workshop: Workshop; hint?: string }) {
  const options = [
    ...[...BUILT_IN].map(([value, { title }]) => ({ value, label: title })),
    ...[...workshop.own.value].map(([value, { name = value }]) => ({ value, label: name })),
  ];
  const value = bind(workshop.id.value, (id) => void workshop.choose(id).catch(notifyError));
  return <Select label="Block set" hint={hint} value={value} options={options} />;
}
