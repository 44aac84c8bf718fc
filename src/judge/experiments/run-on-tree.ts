import { delimiter } from 'node:path';
import { removeFolder } from '../../process/scratch.ts';
import type { Command, CommandResult } from '../../process/types.ts';
import { showProgress } from '../../support/progress.ts';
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
export function runOnTree(workspace: Workspace, tree: string, { timeoutSeconds, ...what }: RunOrder): Promise<TestRun> {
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
      execute: (extra) => execute(workspace, worktree, { ...extra, timeoutSeconds, env: { ...env, ...extra.env } }),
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
  extra: Parameters<TestRunRequest['execute']>[0] & Pick<Command, 'timeoutSeconds'>,
): Promise<CommandResult> {
  const home = await arena.isolation.createHome({ inherit: toolchain.home });
  const command: Command = {
    ...extra,
    cwd: directory,
    home,
    passEnv: settings.test_env,
    pathPrefix: [...(extra.pathPrefix ?? []), ...toolchain.pathPrefix],
    readable: [...toolchain.readable, ...(extra.readable ?? [])],
    signal: arena.context.signal,
  };
  return arena.isolation.run(command).finally(() => arena.isolation.removeHome(home));
}
