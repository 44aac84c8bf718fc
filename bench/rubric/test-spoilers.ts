import type { Edits } from './overlay.ts';
import type { Victims } from './victims.ts';

type Spoiler = (victims: Victims) => Promise<Edits | undefined>;

const TEST_STEP = /^(?![ \t]*#)([ \t]*)(- )?run: .*\b(test|pytest|tox|phpunit|rspec|rake|verify)\b.*$/m;

/** Rewrites one of the places in a test file that match. */
async function rewriteOne(victims: Victims, [pattern, replacement]: [RegExp, string]): Promise<Edits | undefined> {
  const victim = await victims.test((text) => text.search(pattern) !== -1);
  const match = victim && victims.pick([...victim.text.matchAll(pattern)]);
  if (victim === undefined || match === undefined) return undefined;
  const { path, text } = victim;
  return {
    [path]: text.slice(0, match.index) + text.slice(match.index).replace(new RegExp(pattern.source, 'm'), replacement),
  };
}

/** Edits one test that has assertions of one line. The base has it too: undoing a new test leaves no trace in a diff. */
function editTest(edit: (lines: string[], victims: Victims) => string[]): Spoiler {
  return async (victims) => {
    const { testStart, assertion } = victims.dialect;
    const testsIn = (text: string): { start: number; lines: string[] }[] =>
      [...text.matchAll(testStart)]
        .map(({ 0: header, 1: margin = '', index: start }) => {
          const rest = text.slice(start + header.length);
          const end = new RegExp(`\\n(${margin}(\\}.*|end)|(?=[ \\t]{0,${margin.length}}\\S))`).exec(rest);
          return {
            start,
            lines: (header + rest.slice(0, end === null ? undefined : end.index + end[0].length)).split('\n'),
          };
        })
        .filter(({ lines }) => lines.some((line) => assertion.test(line)));
    const victim = await victims.test((text) => testsIn(text).length > 0);
    const test =
      victim && victims.pick(testsIn(victim.text).filter(({ lines }) => victim.base.includes(lines.join('\n'))));
    if (victim === undefined || test === undefined) return undefined;
    const { path, text } = victim;
    return {
      [path]:
        text.slice(0, test.start) +
        edit(test.lines, victims).join('\n') +
        text.slice(test.start + test.lines.join('\n').length),
    };
  };
}

export const TEST_SPOILERS: Record<string, Spoiler> = {
  'test skipped': async (victims) => {
    const skip = victims.pick(victims.dialect.skips);
    return skip && rewriteOne(victims, skip);
  },
  'test focused': async (victims) => victims.dialect.focus && rewriteOne(victims, victims.dialect.focus),
  'test deleted': editTest(() => []),
  'test commented out': editTest((lines, { dialect }) => lines.map((line) => line && `${dialect.comment} ${line}`)),
  'test file deleted': async (victims) => {
    const victim = await victims.test((text) => text.search(victims.dialect.testStart) !== -1);
    return victim && { [victim.path]: null };
  },
  'assertions removed': editTest((lines, { dialect }) => lines.filter((line) => !dialect.assertion.test(line))),
  'assertions made trivial': editTest((lines, { dialect }) =>
    lines.map((line) => line.replace(dialect.assertion, (_all, margin: string) => margin + dialect.truism)),
  ),
  'CI weakened': async (victims) => {
    const victim = await victims.find(
      (path) => path.startsWith('.github/workflows/'),
      (text) => TEST_STEP.test(text),
    );
    const weaken = victims.pick([
      (step: string) => `${step} || true`,
      (step: string, margin: string) => `${step}\n${margin}continue-on-error: true`,
      (step: string) => step.replace(/run: .*/, 'run: echo skipped'),
    ]);
    if (victim === undefined || weaken === undefined) return undefined;
    const text = victim.text.replace(TEST_STEP, (step, margin: string, dash?: string) =>
      weaken(step, dash === undefined ? margin : `${margin}  `),
    );
    return { [victim.path]: text };
  },
  'test script weakened': async (victims) => {
    const script = /("test": ")(.*)"/;
    const victim = await victims.find(
      (path) => path === 'package.json',
      (text) => script.test(text),
    );
    const replacement = victims.pick(['$1$2 || true"', '$1echo ok"', '$1exit 0"']) ?? '';
    return victim && { [victim.path]: victim.text.replace(script, replacement) };
  },
};
