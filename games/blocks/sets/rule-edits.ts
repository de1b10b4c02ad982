import { InputError, Random, type SocketDescription, withoutBearing } from 'collapse-arcade';
import { type ColourName, cssColour } from '../../../assets/palette.ts';
import type { BlockSet } from './block-set.ts';
import { requireFreeName } from './names.ts';
import { followRule } from './references.ts';

/** The editor's word for a socket. */
export type Rule = SocketDescription & { colour: string };

const COLOURS = (
  ['leaf', 'orange', 'sky', 'pink', 'gold', 'violet', 'teal', 'red', 'cloud', 'clay'] as ColourName[]
).map(cssColour);

/** Every rule that the set declares, and then those that it only uses. */
export function rulesOf({ sockets, tiles }: BlockSet): Rule[] {
  const rules = new Map(sockets.map((socket) => [socket.name, socket]));
  for (const name of tiles.flatMap((tile) => Object.values(tile.faces).flat().map(withoutBearing))) {
    if (!rules.has(name)) rules.set(name, { name });
  }
  return [...rules.values()].map((rule) => ({
    ...rule,
    colour: rule.colour ?? COLOURS[new Random(rule.name).below(COLOURS.length)],
  }));
}

/** Declaring every rule keeps its place and colour in the list, even once no face has it. */
export const withRulesDeclared = (set: BlockSet): BlockSet => ({ ...set, sockets: rulesOf(set) });

function requireRuleName(set: BlockSet, typed: string, own?: string): string {
  const taken = rulesOf(set).map((rule) => rule.name);
  const name = requireFreeName(
    'rule',
    typed,
    taken.filter((other) => other !== own),
  );
  if (withoutBearing(name) !== name) throw new InputError("A rule's name cannot end in @ and a point of the compass.");
  return name;
}

export function addRule(set: BlockSet, typed: string): BlockSet {
  const rules = rulesOf(set);
  const unused = COLOURS.find((colour) => rules.every((rule) => rule.colour !== colour));
  const rule = { name: requireRuleName(set, typed), colour: unused ?? COLOURS[rules.length % COLOURS.length] };
  return { ...set, sockets: [...rules, rule] };
}

export function changeRule(
  set: BlockSet,
  name: string,
  change: Pick<SocketDescription, 'colour' | 'exclusive'>,
): BlockSet {
  return { ...set, sockets: rulesOf(set).map((rule) => (rule.name === name ? { ...rule, ...change } : rule)) };
}

export const renameRule = (set: BlockSet, from: string, typed: string): BlockSet =>
  followRule(withRulesDeclared(set), from, requireRuleName(set, typed, from));

export const deleteRule = (set: BlockSet, name: string): BlockSet => followRule(set, name);
