import type { CommandResult } from '../process/types.ts';
import { PatchraceError } from '../support/errors.ts';
import { oneLine, truncate } from '../support/text.ts';

const NOT_THERE =
  /Missing script|Command "\S+" not found|No module named '?(pytest|tox|nox)\b|No rule to make target|ENOENT.*package\.json|Couldn't find a script named/;
const SHELL_COMPLAINT = /([^\s:]+): (?:command )?(?:not found|No such file or directory|Permission denied)/;

/** Throws if a command never started, since every patch would then look like a failure. */
export function assertCommandStarted(kind: 'test' | 'lint', command: string, result: CommandResult): void {
  if (result.exitCode === 0) return;
  const refusedByShell = result.exitCode === 126 || result.exitCode === 127;
  const complaint = result.output
    .split('\n')
    .find((line) => (refusedByShell ? SHELL_COMPLAINT : NOT_THERE).test(line.slice(0, 500)));
  if (complaint === undefined && !refusedByShell) return;

  // A test script may call a program that the task is to write.
  const missing = SHELL_COMPLAINT.exec(complaint?.slice(0, 500) ?? '')?.[1] ?? '';
  if (missing.startsWith('./') && !command.trim().startsWith(missing)) return;

  throw new PatchraceError(
    `The ${kind} command "${command}" was not found or could not start: ${truncate(oneLine(complaint ?? result.output), 300)}.`,
    `Correct ${kind}_command, or set a setup_command that installs what it needs.`,
  );
}
