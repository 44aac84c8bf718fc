import type { CommandResult } from '../process/types.ts';
import type { Settings } from '../settings/schema.ts';
import { PatchraceError } from '../support/errors.ts';
import { showProgress } from '../support/progress.ts';
import type { Arena } from './arena.ts';
import { copyDownloads } from './caches/setup-downloads.ts';
import { DEFAULT_TEST_TIMEOUT, type SetupPlan } from './commands.ts';
import { describeFailure, likelyRemedy } from './failure.ts';
import { setupPathPrefix } from './toolchain.ts';

export interface SetupContext {
  arena: Arena;
  settings: Settings;
  /** The caller's variables as a command in this worktree gets them. */
  variablesFor: (directory: string) => Record<string, string>;
}

export interface SetupOrder {
  plan: SetupPlan;
  directory: string;
  readable: string[];
  /** The home of an earlier setup, on a tree that neither an entry nor the change under judgement wrote. */
  downloadsFrom?: string;
}

const REMEDY =
  'Set setup_command to a line that works in a fresh clone, name the variables that it needs in test_env and the ignored files in copy_files, or raise test_timeout.';

/** Setup failed. At the start that stops the run; on a patched tree it is the patch's fault. */
export class SetupError extends PatchraceError {
  readonly result: CommandResult;

  constructor(command: string, source: string | undefined, result: CommandResult) {
    super(`Setup failed: ${describeFailure(command, source, result)}`, `${likelyRemedy(result)}${REMEDY}`);
    this.result = result;
  }
}

/** Resolves to the home that setup ran with. */
export async function runSetup(
  { arena, settings, variablesFor }: SetupContext,
  { plan, directory, readable, downloadsFrom }: SetupOrder,
): Promise<string> {
  const { isolation, context } = arena;
  const home = await isolation.createHome();
  if (downloadsFrom !== undefined) await copyDownloads(downloadsFrom, home, context.env);
  const lines = [
    { command: plan.tools?.line, source: undefined },
    { command: plan.command, source: plan.source },
  ];
  for (const { command, source } of lines) {
    if (command === undefined) continue;
    const what =
      command === plan.command ? `Running setup: ${command}` : `Installing ${plan.tools?.names.join(', ') ?? ''}`;
    context.onProgress?.({ type: 'step', message: what });
    const running = isolation.run({
      command,
      cwd: directory,
      home,
      pathPrefix: setupPathPrefix(directory, plan.folders, home),
      passEnv: settings.test_env,
      env: variablesFor(directory),
      readable,
      timeoutSeconds: settings.test_timeout ?? DEFAULT_TEST_TIMEOUT,
      signal: context.signal,
    });
    const result = await showProgress(context, 'setup', running);
    arena.clock.spend('setup', result.seconds);
    context.signal?.throwIfAborted();
    if (result.exitCode !== 0 || result.timedOut) throw new SetupError(command, source, result);
  }
  return home;
}
