import { delimiter } from 'node:path';
import { removeFolder } from '../../process/scratch.ts';
import type { Command, CommandResult } from '../../process/types.ts';
import { showProgress } from '../../support/progress.ts';
import { Lineage } from '../../workspace/caches/lineage.ts';
import { SetupError } from '../../workspace/setup.ts';
import type { Workspace, Worktree } from '../../workspace/workspace.ts';
import { runTests } from '../runners/run-tests.ts';
import type { TestRun, TestRunRequest } from '../runners/types.ts';

export interface RunOrder extends Pick<TestRunRequest, 'command' | 'reportGlob' | 'readsTests' | 'selection'> {
  timeoutSeconds: number;
  /** Runs share build caches only within a lineage. A run that has none starts cold. */
  lineage?: string;
  /** This run's tree is trusted within its lineage, so what it builds is kept, unless the lineage has a seed. */
  seeds?: boolean;
}

/** Runs a command in a clean worktree with a new home. Where setup fails, the answer is a run that says so. */
export function runOnTree(workspace: Workspace, tree: string, order: RunOrder): Promise<TestRun> {
  const { arena, settings, store } = workspace;
  const { timeoutSeconds, lineage: name, seeds = false, ...what } = order;
  const lineage = name === undefined ? new Lineage(arena, store) : workspace.lineage(name);
  const inWorktree = async (worktree: Worktree): Promise<TestRun> => {
    const reportDirectory = await arena.createFolder('report');
    const env = variablesIn(workspace, worktree);
    const { PATH } = arena.context.env;
    const { directory, toolchain } = worktree;
    const place = { tree, directory, setupHome: toolchain.home, virtualEnvironment: toolchain.env.VIRTUAL_ENV };
    const running = runTests({
      ...what,
      directory,
      workingDirectory: workspace.commands.folder,
      reportDirectory,
      env: { ...(PATH && { PATH: [...toolchain.pathPrefix, PATH].join(delimiter) }), ...env },
      execute: (extra) =>
        lineage.run(place, seeds && name !== undefined, (home) =>
          execute(workspace, worktree, { ...extra, home, timeoutSeconds, env: { ...env, ...extra.env } }),
        ),
    }).finally(() => removeFolder(reportDirectory));
    return showProgress(
      arena.context,
      `${what.readsTests === false ? 'lint' : 'tests'} on ${tree.slice(0, 7)}`,
      running,
    );
  };
  const leased = async (): Promise<TestRun> => {
    arena.context.signal?.throwIfAborted();
    const run = await workspace.lease(tree, inWorktree, lineage).catch((error: unknown): TestRun => {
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

function execute(
  { arena, settings }: Workspace,
  { directory, toolchain }: Worktree,
  extra: Parameters<TestRunRequest['execute']>[0] & Pick<Command, 'home' | 'timeoutSeconds'>,
): Promise<CommandResult> {
  return arena.isolation.run({
    ...extra,
    cwd: directory,
    passEnv: settings.test_env,
    pathPrefix: [...(extra.pathPrefix ?? []), ...toolchain.pathPrefix],
    readable: [...toolchain.readable, ...(extra.readable ?? [])],
    signal: arena.context.signal,
  });
}
