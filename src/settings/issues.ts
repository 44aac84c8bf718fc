import type * as z from 'zod';
import type { PatchraceError } from '../support/errors.ts';
import { inputError, quoted, type TypedValue } from './typed-value.ts';

/** The schema's complaint in plain words. Values are checked from the inside out, so one about a child is a missing key. */
export function describeIssue(issue: z.core.$ZodIssue, value: TypedValue, name: string): PatchraceError {
  const [child] = issue.path;
  if (child !== undefined && issue.code === 'invalid_type') {
    const key = String(child);
    return inputError(
      value.place,
      `${key} is missing${name === '' ? '' : ` from ${name}`}`,
      `Add "${key}:" with a value.`,
    );
  }
  const arrived = value.kind === 'text' && value.text !== '' ? `, not ${quoted(value.text)}` : '';
  return inputError(
    value.place,
    `${name} ${requirement(issue, name)}${arrived}`,
    'Correct the value, or remove the key.',
  );
}

function requirement(issue: z.core.$ZodIssue, name: string): string {
  if (issue.code === 'too_small') {
    if (issue.origin === 'string') return 'must not be empty';
    return `must be ${issue.inclusive ? 'at least' : 'more than'} ${issue.minimum}`;
  }
  if (issue.code === 'too_big') return `must be at most ${issue.maximum}`;
  if (issue.code === 'invalid_type' && issue.expected === 'int') return 'must be a whole number';
  if (name.endsWith('_commit')) return 'must be a commit id of at least 7 hexadecimal digits';
  return `must be valid (${issue.message})`;
}
