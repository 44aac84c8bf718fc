import type { Tester } from '../judge/experiments/tester.ts';
import { toProblem } from '../support/errors.ts';
import { oneLine, truncate } from '../support/text.ts';
import type { AttachedTest } from './answer.ts';
import { tryAttachedTest, type TestOutcome } from './attached-test.ts';
import type { Draft } from './merge.ts';
import { compareFindings } from './verdict.ts';

/** Each costs up to two runs of the whole suite. */
const MOST_TESTS = 10;
const LONGEST_TEST = 50_000;

/**
 * Runs the attached tests, those of the weightiest findings first, and marks the findings that they reproduce.
 * Resolves to the reason why tests were left unrun, if any were.
 */
export async function reproduce(
  drafts: Draft[],
  openTester: OpenTester,
  scrub: (text: string) => string,
): Promise<string | undefined> {
  const runner = createRunner(openTester, scrub);
  for (const { finding, tests } of drafts.toSorted((left, right) => compareFindings(left.finding, right.finding))) {
    for (const test of tests) {
      const { reproduced, result } = await runner.run(test);
      if (reproduced || finding.test === undefined) {
        finding.test = { path: truncate(test.path, 500), content: truncate(test.content, LONGEST_TEST), result };
      }
      if (!reproduced) continue;
      finding.status = 'reproduced';
      break;
    }
  }
  return runner.caution();
}

/** Sets up and proves the commands, once. Undefined where there is no tree to test. */
type OpenTester = (() => Promise<Tester>) | undefined;

interface Runner {
  run: (test: AttachedTest) => Promise<TestOutcome>;
  caution: () => string | undefined;
}

function createRunner(openTester: OpenTester, scrub: (text: string) => string): Runner {
  const outcomes = new Map<string, TestOutcome>();
  let obstacle: string | undefined;

  const attempt = async (test: AttachedTest): Promise<TestOutcome | string> => {
    if (openTester === undefined) return 'The diff fits no checkout here.';
    if (outcomes.size >= MOST_TESTS) return `At most ${MOST_TESTS} are run in one review.`;
    try {
      const tester = await openTester();
      const { arena, commands } = tester.workspace;
      if (commands.test === undefined) return 'No test command was detected. Set test_command.';
      arena.context.onProgress?.({
        type: 'step',
        message: `Trying the attached test ${truncate(oneLine(test.path), 200)}`,
      });
      const { reproduced, result } = await tryAttachedTest(tester, commands.test, test);
      return { reproduced, result: scrub(result) };
    } catch (error) {
      const { message, remedy } = toProblem(error);
      return `${truncate(oneLine(scrub(message)), 300)} ${remedy}`;
    }
  };

  return {
    async run(test) {
      if (test.content.length > LONGEST_TEST) return { reproduced: false, result: 'It was not run: it is too long.' };
      const key = JSON.stringify([test.path, test.content]);
      const outcome = outcomes.get(key) ?? obstacle ?? (await attempt(test));
      if (typeof outcome === 'string') {
        obstacle = outcome;
        return { reproduced: false, result: 'It was not run.' };
      }
      outcomes.set(key, outcome);
      return outcome;
    },
    caution: () => obstacle && `Some attached tests were not run, so their findings are not reproduced. ${obstacle}`,
  };
}
