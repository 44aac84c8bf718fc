import { removeFolder } from '../process/scratch.ts';
import type { Command, CommandResult } from '../process/types.ts';
import { DEFAULT_TEST_TIMEOUT } from '../workspace/commands.ts';
import type { Workspace, Worktree } from '../workspace/workspace.ts';
import { runTests } from './runners/run-tests.ts';
import type { TestRunRequest } from './runners/types.ts';
import { toSuite, type Suite } from './suite.ts';

/** Runs commands on trees, each time in a clean worktree with a new home. The same question is answered once. */
export interface Tester {
  workspace: Workspace;
  /** `round` counts the reruns of the same tree and command. */
  test(command: string, tree: string, round?: number): Promise<Suite>;
  run(command: string, tree: string): Promise<CommandResult>;
}

type Execute = TestRunRequest['execute'];

export function createTester(workspace: Workspace): Tester {
  const { arena, settings } = workspace;

  const inTree = <Result>(
    tree: string,
    work: (worktree: Worktree, execute: Execute) => Promise<Result>,
  ): Promise<Result> => {
    const leased = async (): Promise<Result> => {
      arena.context.signal?.throwIfAborted();
      const result = await workspace.lease(tree, (worktree) =>
        work(worktree, (extra) => execute(workspace, worktree, extra)),
      );
      // A run that was cut short says nothing about the tree.
      arena.context.signal?.throwIfAborted();
      return result;
    };
    return settings.parallel_tests ? leased() : arena.takeTurn(leased);
  };

  const test = (command: string, tree: string): Promise<Suite> =>
    inTree(tree, async ({ directory, toolchain }, execute) => {
      const reportDirectory = await arena.createFolder('report');
      const request = {
        command,
        directory,
        reportDirectory,
        reportGlob: settings.test_report,
        env: { ...passedVariables(workspace), ...toolchain.env },
        execute,
      };
      return toSuite(await runTests(request).finally(() => removeFolder(reportDirectory)));
    });

  const suites = new Map<string, Promise<Suite>>();
  const results = new Map<string, Promise<CommandResult>>();
  return {
    workspace,
    test: (command, tree, round = 0) => remember(suites, `${tree} ${round} ${command}`, () => test(command, tree)),
    run: (command, tree) =>
      remember(results, `${tree} ${command}`, () => inTree(tree, (_, execute) => execute({ command }))),
  };
}

/** What a test command gets from the caller, which a runner's probe must add to and not replace. */
function passedVariables({ arena, settings }: Workspace): Record<string, string> {
  const names = ['PATH', ...(settings.test_env ?? [])];
  return Object.fromEntries(
    names.flatMap((name) => (arena.context.env[name] ? [[name, arena.context.env[name]]] : [])),
  );
}

function remember<Value>(answers: Map<string, Value>, question: string, find: () => Value): Value {
  const answer = answers.get(question) ?? find();
  answers.set(question, answer);
  return answer;
}

async function execute(
  { arena, settings }: Workspace,
  { directory, gitDirectory, toolchain }: Worktree,
  extra: Parameters<Execute>[0],
): Promise<CommandResult> {
  const home = await arena.isolation.createHome({ inherit: toolchain.home });
  const command: Command = {
    ...extra,
    cwd: directory,
    home,
    passEnv: settings.test_env,
    env: { ...toolchain.env, ...extra.env },
    pathPrefix: [...(extra.pathPrefix ?? []), ...toolchain.pathPrefix],
    writable: [gitDirectory, ...(extra.writable ?? [])],
    readable: [...toolchain.readable, ...(extra.readable ?? [])],
    timeoutSeconds: settings.test_timeout ?? DEFAULT_TEST_TIMEOUT,
    signal: arena.context.signal,
  };
  return arena.isolation.run(command).finally(() => arena.isolation.removeHome(home));
}
