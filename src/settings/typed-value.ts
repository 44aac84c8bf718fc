// What a person typed, before the schema gives it a meaning. Every scalar is still text, so `1.10` and `no` survive.
import { PatchraceError } from '../support/errors.ts';
import { oneLine, truncate } from '../support/text.ts';

/** `place` is a file and line, or the name of a source that has no lines. */
export type TypedValue = { place: string } & (
  | { kind: 'empty' }
  | { kind: 'text'; text: string }
  | { kind: 'list'; items: TypedValue[] }
  | { kind: 'map'; entries: TypedEntry[] }
);

export interface TypedEntry {
  key: string;
  place: string;
  value: TypedValue;
}

/** Flags, Action inputs or a program's object in the same form. */
export function typedValue(value: unknown, place: string): TypedValue {
  if (typeof value === 'string')
    return value.trim() === '' ? { place, kind: 'empty' } : { place, kind: 'text', text: value };
  if (typeof value === 'number' || typeof value === 'boolean') return { place, kind: 'text', text: String(value) };
  if (Array.isArray(value)) return { place, kind: 'list', items: value.map((item) => typedValue(item, place)) };
  if (typeof value !== 'object' || value === null) return { place, kind: 'empty' };
  const entries = Object.entries(value).map(([key, item]) => ({ key, place, value: typedValue(item, place) }));
  return { place, kind: 'map', entries };
}

export function inputError(place: string, cause: string, remedy: string): PatchraceError {
  return new PatchraceError(`${place}: ${cause}.`, remedy);
}

export function quoted(text: string): string {
  return `"${truncate(oneLine(text.slice(0, 200)), 60)}"`;
}
