import type { CodeFile } from '../change/changed-file.ts';
import { isExample } from '../change/paths.ts';
import { inEach, type Hit, type Rule } from '../rule.ts';
import { indentOf } from '../syntax/blocks.ts';
import { findFreshLines, type LineTest } from '../syntax/find-lines.ts';
import type { Outline } from '../syntax/outline.ts';

const ELISION =
  /^\W*((\.\.\.|\u2026)\s*\(?(the )?(rest|existing|remaining|other|previous|same)\b|(rest of (the )?\w+|existing code) (goes here|here|remains|unchanged)|(your|add|actual|real) (code|logic|implementation) (goes )?here|implementation goes here)/i;
const PROMISE = /^\W*(todo|fixme|stub|placeholder)\b/i;
const EMPTY_STATEMENT =
  /^\s*(pass|\.\.\.|nil|return( (None|null|nil|undefined|true|false|True|False|0|\[\]|\{\}|['"]{2}))?;?|raise NotImplementedError(\(\))?)?$/;
const LONGEST_STUB = 4;

export const placeholderBody: Rule = {
  id: 'placeholder-body',
  description: 'A function that only promises an implementation, or a comment that stands in for code.',
  harm: 'The change looks finished, and fails or does nothing when this is reached.',
  remedy: 'Write the implementation, or leave the function out until it is needed.',
  severity: 'warning',
  dimension: 'idiomatic-patterns',
  points: 8,
  pile: 3,
  check: ({ code }) =>
    inEach(
      code.filter(({ isTest, path }) => !isTest && !isExample(path)),
      check,
    ),
};

async function check(file: CodeFile): Promise<Hit[]> {
  const { placeholder } = file.language;
  const isPlaceholder: LineTest = (outline, index) => {
    const comment = outline.comments.get(index) ?? '';
    if (ELISION.test(comment) && !/^\s*(\*|\/\/[/!])/.test(comment)) return true;
    const start = placeholder?.exec(outline.plain[index] ?? '')?.index;
    if (start !== undefined)
      return /\w/.test(outline.code[index]?.[start] ?? '') && !placeholder?.test(file.before.text);
    return PROMISE.test(comment) && isWholeBody(outline, index);
  };
  const found = await findFreshLines(file, isPlaceholder);
  return found.map((index) => ({ file, index, message: 'This stands in for code that was not written.' }));
}

/** Whether a line lies in a function that does nothing else. */
function isWholeBody(outline: Outline, index: number): boolean {
  const { code } = outline;
  const above = Array.from({ length: LONGEST_STUB + 1 }, (_unused, distance) => index - distance);
  const header = above.find((at) => outline.declaredAt(at).some(({ kind }) => kind === 'function'));
  if (header === undefined || !/[{:)]$|^\s*def /.test(code[header] ?? '')) return false;
  const margin = indentOf(code[header] ?? '');
  for (let at = header + 1; at < code.length; at += 1) {
    const line = code[at] ?? '';
    if (line.trim() === '{') continue;
    if (line !== '' && indentOf(line) <= margin) return index < at;
    if (!EMPTY_STATEMENT.test(line) || at > header + 2 * LONGEST_STUB) return false;
  }
  return true;
}
