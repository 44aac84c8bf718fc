import { DEFAULT_TEST_TIMEOUT } from '../../workspace/commands.ts';
import type { Workspace } from '../../workspace/workspace.ts';
import { runOnTree } from './run-on-tree.ts';
import type { TestRun } from '../runners/types.ts';
import { toSuite, type Suite } from '../results/suite.ts';
import { Titles } from '../results/titles.ts';

/**
 * Runs commands on trees, each time in a clean worktree with a new home. The same question is answered once.
 * Where setup fails, the answer is a run that says so.
 */
export interface Tester {
  workspace: Workspace;
  /** `round` counts the reruns of the same tree and command. A rerun may rename tests, so ask again after one. */
  test(command: string, tree: string, round?: number): Promise<Suite>;
  /** A command of which only the stages count. */
  lint(command: string, tree: string): Promise<Suite>;
}

export function createTester(workspace: Workspace): Tester {
  const runs = new Map<string, Promise<TestRun>>();
  const timeoutSeconds = workspace.settings.test_timeout ?? DEFAULT_TEST_TIMEOUT;
  const titles = new Titles();
  const once = (question: string, find: () => Promise<TestRun>): Promise<TestRun> => {
    const answer = runs.get(question) ?? find();
    runs.set(question, answer);
    return answer;
  };
  const test = (command: string, tree: string, round: number): Promise<TestRun> =>
    once(`${tree} ${round} ${command}`, async () => {
      const earlier = round === 0 ? undefined : await test(command, tree, round - 1);
      const run = await runOnTree(workspace, tree, {
        command,
        timeoutSeconds,
        reportGlob: workspace.settings.test_report,
      });
      if (earlier !== undefined) titles.learn(earlier, run);
      return run;
    });

  return {
    workspace,
    test: async (command, tree, round = 0) => toSuite(titles.settle(await test(command, tree, round))),
    lint: async (command, tree) =>
      toSuite(
        await once(`${tree} lint ${command}`, () =>
          runOnTree(workspace, tree, { command, timeoutSeconds, readsTests: false }),
        ),
      ),
  };
}
