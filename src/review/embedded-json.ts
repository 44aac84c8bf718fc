import { parseJsonObject } from '../support/json.ts';

/** A start that leads nowhere can cost a scan of the rest of the text, so there is a limit to such waste. */
const MOST_WASTED_CHARACTERS = 5_000_000;
const STRING_OR_TRAILING_COMMA = /"(?:[^"\\]|\\[^])*"|,(?=\s*[\]}])/g;

/** The JSON objects that stand in a text, be it among prose or in code fences, and that open with a quoted key. */
export function embeddedObjects(text: string): Record<string, unknown>[] {
  const objects: Record<string, unknown>[] = [];
  const opening = /\{\s*"/g;
  let wasted = 0;
  for (let match; wasted < MOST_WASTED_CHARACTERS && (match = opening.exec(text));) {
    const end = findEnd(text, match.index);
    const object = end === undefined ? undefined : parseLeniently(text.slice(match.index, end));
    if (end === undefined || object === undefined) {
      wasted += (end ?? text.length) - match.index;
    } else {
      objects.push(object);
      opening.lastIndex = end;
    }
  }
  return objects;
}

function findEnd(text: string, start: number): number | undefined {
  let depth = 0;
  let inString = false;
  for (let index = start; index < text.length; index++) {
    const character = text[index];
    if (character === '"') inString = !inString;
    else if (inString) index += Number(character === '\\');
    else if (character === '{') depth += 1;
    else if (character === '}' && --depth === 0) return index + 1;
  }
  return undefined;
}

/** Forgives the two slips that models make most: a trailing comma, and a raw newline or tab in a string. */
function parseLeniently(json: string): Record<string, unknown> | undefined {
  const mend = (token: string): string =>
    token === ',' ? '' : token.replace(/[\n\r\t]/g, (space) => JSON.stringify(space).slice(1, -1));
  return parseJsonObject(json) ?? parseJsonObject(json.replace(STRING_OR_TRAILING_COMMA, mend));
}
