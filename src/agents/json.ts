// The CLIs' output has no stable schema, so a field that is missing or of another type reads as absent.
import { isRecord, parseJsonObject } from '../support/json.ts';

/** The JSON object on a line of output. Plain text is turned away before it costs an exception. */
export function parseEvent(line: string): Record<string, unknown> | undefined {
  return line.startsWith('{') ? parseJsonObject(line) : undefined;
}

/** The value at a dotted path. */
export function valueAt(value: unknown, path: string): unknown {
  return path.split('.').reduce((parent, key) => (isRecord(parent) ? parent[key] : undefined), value);
}

export function textAt(value: unknown, path: string): string | undefined {
  const found = valueAt(value, path);
  return typeof found === 'string' ? found : undefined;
}

/** A number that can be a count, a price or a status. */
export function numberAt(value: unknown, path: string): number | undefined {
  const found = valueAt(value, path);
  return typeof found === 'number' && found >= 0 && found < 1e12 ? found : undefined;
}

export function countAt(value: unknown, path: string): number {
  return Math.round(numberAt(value, path) ?? 0);
}

export function entriesAt(value: unknown, path: string): [string, unknown][] {
  const found = valueAt(value, path);
  return isRecord(found) ? Object.entries(found) : [];
}
