import type { CodeFile } from '../change/changed-file.ts';
import { isExample } from '../change/paths.ts';
import { inEach, type Hit, type Rule } from '../rule.ts';
import { findFreshLines, type LineTest } from '../syntax/find-lines.ts';

const ELISION =
  /^\W*((\.\.\.|…)\s*\(?(the )?(rest|existing|remaining|other|previous|same)\b|(rest of (the )?\w+|existing code) (goes here|here|remains|unchanged)|(your|add|actual|real) (code|logic|implementation) (goes )?here|implementation goes here)/i;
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
const isWholeBody: LineTest = ({ code, declarations }, index) => {
  const header = declarations.findLast((each) => each.kind === 'function' && each.index <= index)?.index;
  if (header === undefined || index - header > LONGEST_STUB) return false;
  const margin = code[header]?.search(/\S/) ?? 0;
  const body = code.slice(header + 1, header + 2 + LONGEST_STUB).filter((line) => line.trim() !== '{');
  const end = body.findIndex((line) => line !== '' && line.search(/\S/) <= margin);
  const isClosed = end !== -1 || header + 2 + LONGEST_STUB >= code.length;
  const isInside = end === -1 || index <= header + 1 + end;
  return (
    isClosed &&
    isInside &&
    /[{:]$|^\s*def |\)$/.test(code[header] ?? '') &&
    body.slice(0, end === -1 ? undefined : end).every((line) => EMPTY_STATEMENT.test(line))
  );
};
