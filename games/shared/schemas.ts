import * as v from 'valibot';

export const wholeNumber = (min: number, max: number) =>
  v.pipe(v.number(), v.integer(), v.minValue(min), v.maxValue(max));

export const listOf = <Item extends v.GenericSchema>(item: Item, fewest: number, most = fewest) =>
  v.pipe(v.array(item), v.minLength(fewest), v.maxLength(most));
