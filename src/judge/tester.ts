import { delimiter } from 'node:path';
import { removeFolder } from '../process/scratch.ts';
import type { Command, CommandResult } from '../process/types.ts';
import { showProgress } from '../support/progress.ts';
import { DEFAULT_TEST_TIMEOUT } from '../workspace/commands.ts';
import { SetupError } from '../workspace/setup.ts';
import type { Workspace, Worktree } from '../workspace/workspace.ts';
import { runTests } from './runners/run-tests.ts';
import type { TestRun, TestRunRequest } from './runners/types.ts';
import { toSuite, type Suite } from './suite.ts';
import { Titles } from './titles.ts';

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
  const titles = new Titles();
  const once = (question: string, find: () => Promise<TestRun>): Promise<TestRun> => {
    const answer = runs.get(question) ?? find();
    runs.set(question, answer);
    return answer;
  };
  const test = (command: string, tree: string, round: number): Promise<TestRun> =>
    once(`${tree} ${round} ${command}`, async () => {
      const earlier = round === 0 ? undefined : await test(command, tree, round - 1);
      const run = await runOnTree(workspace, tree, { command, reportGlob: workspace.settings.test_report });
      if (earlier !== undefined) titles.learn(earlier, run);
      return run;
    });

  return {
    workspace,
    test: async (command, tree, round = 0) => toSuite(titles.settle(await test(command, tree, round))),
    lint: async (command, tree) =>
      toSuite(await once(`${tree} lint ${command}`, () => runOnTree(workspace, tree, { command, readsTests: false }))),
  };
}

function runOnTree(
  workspace: Workspace,
  tree: string,
  what: Pick<TestRunRequest, 'command' | 'reportGlob' | 'readsTests'>,
): Promise<TestRun> {
  const { arena, settings } = workspace;
  const inWorktree = async (worktree: Worktree): Promise<TestRun> => {
    const reportDirectory = await arena.createFolder('report');
    const env = variablesIn(workspace, worktree);
    const { PATH } = arena.context.env;
    const running = runTests({
      ...what,
      directory: worktree.directory,
      workingDirectory: workspace.commands.folder,
      reportDirectory,
      env: { ...(PATH && { PATH: [...worktree.toolchain.pathPrefix, PATH].join(delimiter) }), ...env },
      execute: (extra) => execute(workspace, worktree, { ...extra, env: { ...env, ...extra.env } }),
    }).finally(() => removeFolder(reportDirectory));
    return showProgress(
      arena.context,
      `${what.readsTests === false ? 'lint' : 'tests'} on ${tree.slice(0, 7)}`,
      running,
    );
  };
  const leased = async (): Promise<TestRun> => {
    arena.context.signal?.throwIfAborted();
    const run = await workspace.lease(tree, inWorktree).catch((error: unknown): TestRun => {
      if (!(error instanceof SetupError)) throw error;
      return {
        result: error.result,
        setupFailed: error,
        runners: [],
        tests: [],
        stages: [],
        complete: false,
        replaced: [],
      };
    });
    // A run that was cut short says nothing about the tree.
    arena.context.signal?.throwIfAborted();
    return run;
  };
  return settings.parallel_tests ? leased() : arena.takeTurn(leased);
}

function variablesIn({ variablesFor }: Workspace, { directory, toolchain }: Worktree): Record<string, string> {
  const passed = variablesFor(directory);
  const PYTHONPATH = [toolchain.env.PYTHONPATH, passed.PYTHONPATH].filter(Boolean).join(delimiter);
  return { ...passed, ...toolchain.env, ...(PYTHONPATH && { PYTHONPATH }) };
}

async function execute(
  { arena, settings }: Workspace,
  { directory, toolchain }: Worktree,
  extra: Parameters<TestRunRequest['execute']>[0],
): Promise<CommandResult> {
  const home = await arena.isolation.createHome({ inherit: toolchain.home });
  const command: Command = {
    ...extra,
    cwd: directory,
    home,
    passEnv: settings.test_env,
    pathPrefix: [...(extra.pathPrefix ?? []), ...toolchain.pathPrefix],
    readable: [...toolchain.readable, ...(extra.readable ?? [])],
    timeoutSeconds: settings.test_timeout ?? DEFAULT_TEST_TIMEOUT,
    signal: arena.context.signal,
  };
  return arena.isolation.run(command).finally(() => arena.isolation.removeHome(home));
}
