import { join } from 'node:path';
import type { CommandResult } from '../process/types.ts';
import type { Settings } from '../settings/schema.ts';
import { PatchraceError } from '../support/errors.ts';
import { headAndTail, visibleText } from '../support/text.ts';
import type { Arena } from './arena.ts';
import { DEFAULT_TEST_TIMEOUT } from './commands.ts';

export interface SetupContext {
  arena: Arena;
  settings: Settings;
  /** The caller's variables as a command in this worktree gets them. */
  variablesFor: (directory: string) => Record<string, string>;
}

/** Setup failed. At the start that stops the run; on a patched tree it is the patch's fault. */
export class SetupError extends PatchraceError {
  readonly result: CommandResult;

  constructor(command: string, result: CommandResult, timeoutSeconds: number) {
    const how = result.timedOut ? `took more than ${timeoutSeconds} s` : `exited with ${result.exitCode ?? 'a signal'}`;
    super(
      `Setup failed: "${command}" ${how}.\n${headAndTail(visibleText(result.output).trim(), 3000)}\n`,
      'Set setup_command to a line that works in a fresh clone, name the variables that it needs in test_env and the ignored files in copy_files, or raise test_timeout.',
    );
    this.result = result;
  }
}

/** Resolves to the home that setup ran with. */
export async function runSetup(
  { arena, settings, variablesFor }: SetupContext,
  { command, directory, readable }: { command: string; directory: string; readable: string[] },
): Promise<string> {
  const { isolation, context } = arena;
  const timeoutSeconds = settings.test_timeout ?? DEFAULT_TEST_TIMEOUT;
  context.onProgress?.({ type: 'step', message: `Running setup: ${command}` });
  const home = await isolation.createHome();
  const result = await isolation.run({
    command,
    cwd: directory,
    home,
    pathPrefix: [join(directory, 'node_modules/.bin'), join(directory, '.venv/bin')],
    passEnv: settings.test_env,
    env: variablesFor(directory),
    readable,
    timeoutSeconds,
    signal: context.signal,
  });
  context.signal?.throwIfAborted();
  if (result.exitCode === 0 && !result.timedOut) return home;
  throw new SetupError(command, result, timeoutSeconds);
}
