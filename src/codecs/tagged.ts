import { choice, isObject, mismatch, record, type Field } from './fields.js';
import type { Json } from '../model/puzzle.js';

/** An object whose `type` says which other fields it has. */
export function tagged<Value extends { type: string }>(
  fieldsByType: Record<string, Record<string, Field<unknown>>>,
): Field<Value> {
  const type = choice(Object.keys(fieldsByType));
  const options = Object.fromEntries(
    Object.entries(fieldsByType).map(([name, fields]) => [name, record({ type: choice([name]), ...fields })]),
  );
  return {
    shape: { kind: 'union', options },
    read(json, path) {
      if (!isObject(json)) throw mismatch(path, 'an object with a type', json);
      return options[type.read(json.type, `${path}.type`)].read(json, path) as unknown as Value;
    },
    write: (value) => options[value.type].write(value) as Json,
  };
}
