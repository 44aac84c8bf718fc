// GitHub's `${{ }}` expressions, as they would come out for a pull request on Linux.
import { data, Evaluator, Lexer, Parser } from '@actions/expressions';
import { reviver } from '@actions/expressions/data/reviver';

/** Stands for the top of the checkout, in a value as in a script. */
export const WORKSPACE = '${GITHUB_WORKSPACE}';

export interface Scope {
  matrix?: unknown;
  inputs?: unknown;
  env?: Record<string, string>;
}

const EXPRESSION = /\$\{\{(.*?)\}\}/gs;
const SECRET = /\bsecrets\b|\bgithub\.token\b/;
const FROM_THE_RUN = /(?<![\w.-])(steps|needs|job|vars)[.[]|\bgithub\.(?!(workspace|event_name)\b)|\brunner\.(?!os\b)/;
const FIXED = {
  github: { event_name: 'pull_request', workspace: WORKSPACE, ref: 'refs/pull/1/merge' },
  runner: { os: 'Linux', arch: 'X64' },
  ...Object.fromEntries(['steps', 'needs', 'job', 'vars', 'secrets', 'strategy'].map((name) => [name, {}])),
};
const STATUS = { success: true, always: true, failure: false, cancelled: false, hashfiles: true };
const FUNCTIONS = new Map(
  Object.entries(STATUS).map(([name, value]) => [
    name,
    { name, minArgs: 0, maxArgs: 255, call: () => new data.BooleanData(value) },
  ]),
);

function evaluate(expression: string, { matrix = {}, inputs = {}, env = {} }: Scope): string | undefined {
  const context = { ...FIXED, matrix, inputs, env };
  try {
    const parsed = new Parser(new Lexer(expression).lex().tokens, Object.keys(context), [
      ...FUNCTIONS.values(),
    ]).parse();
    const values = JSON.parse(JSON.stringify(context), reviver) as data.Dictionary;
    return new Evaluator(parsed, values, FUNCTIONS).evaluate().coerceString();
  } catch {
    return undefined;
  }
}

/** A YAML scalar as the runner would hand it to a step. */
export function textOf(value: unknown): string {
  return typeof value === 'string' ? value : typeof value === 'number' || typeof value === 'boolean' ? `${value}` : '';
}

export function needsSecret(value: unknown): boolean {
  return [...textOf(value).matchAll(EXPRESSION)].some(([, expression = '']) => SECRET.test(expression));
}

/** The text with its expressions filled in, or undefined if one of them is known only to a real run. */
export function fill(value: unknown, scope: Scope): string | undefined {
  const text = textOf(value);
  const values = [...text.matchAll(EXPRESSION)].map(([, expression = '']) =>
    SECRET.test(expression) || FROM_THE_RUN.test(expression) ? undefined : evaluate(expression, scope),
  );
  return values.includes(undefined) ? undefined : text.replace(EXPRESSION, () => values.shift() ?? '');
}

/** Whether an `if:` holds. What earlier steps would have said counts as empty, as it does when no cache is hit. */
export function holds(condition: unknown, scope: Scope): boolean {
  if (condition === undefined) return true;
  const value = evaluate(textOf(condition).replace(EXPRESSION, '($1)'), scope);
  return value !== undefined && !['', 'false', '0'].includes(value);
}
