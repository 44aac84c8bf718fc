// The report of a runner whose JUnit XML leaves something out: the XML, and then a note as one line of JSON.
import { parseJsonObject } from '../../support/json.ts';

export function splitNote(text: string): { xml: string; note: unknown } {
  const end = text.lastIndexOf('\n');
  return { xml: text.slice(0, Math.max(end, 0)), note: parseJsonObject(text.slice(end + 1)) };
}
