/** An entity's number within its world. Numbers are reused, so never keep one past its destruction. */
export type Entity = number;

/** Stands for "no entity", as in a Transform without a parent. */
export const NONE: Entity = 0;

/** A component with its values, ready to go on an entity. */
export interface Part<Data extends object = object> {
  readonly component: object & { readonly title: string };
  readonly data: Data;
}

/** A kind of data. Call it to make a part: `Transform({ x: 4 })`. */
export interface Component<Data extends object> {
  (values?: Partial<Data>): Part<Data>;
  readonly title: string;
}

/** Every field gets a fresh default, so an entity never inherits values from an earlier one. */
export function component<Data extends object>(title: string, defaults: () => Data): Component<Data> {
  const make: Component<Data> = Object.assign(
    (values?: Partial<Data>) => ({ component: make, data: Object.assign(defaults(), values) }),
    { title },
  );
  return make;
}

/** The type of a component's data: `DataOf<typeof Transform>`. */
export type DataOf<Kind extends () => Part> = ReturnType<Kind>['data'];
