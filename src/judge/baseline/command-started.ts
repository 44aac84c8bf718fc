import { PatchraceError } from '../../support/errors.ts';
import { oneLine, truncate, visibleText } from '../../support/text.ts';
import { likelyRemedy } from '../../workspace/failure.ts';
import type { Suite } from '../results/suite.ts';

const NOT_THERE =
  /Missing script|Command "\S+" not found|No module named '?(pytest|tox|nox)\b|No rule to make target|ENOENT.*package\.json|Couldn't find a script named/;
const SHELL_COMPLAINT = /([^\s:]+): (?:command )?(?:not found|No such file or directory|Permission denied)/;

/** Throws if a command never started, since every patch would then look like a failure. */
export function assertCommandStarted(kind: 'test' | 'lint', command: string, suite: Suite, source?: string): void {
  if (suite.run.setupFailed) throw suite.run.setupFailed;
  const complaint = findComplaint(command, suite);
  if (complaint === undefined) return;
  throw new PatchraceError(
    `The ${kind} command "${command}"${source === undefined ? '' : `, from ${source},`} was not found or could not start: ${truncate(oneLine(complaint), 300)}.`,
    `${likelyRemedy(suite.run.result)}Correct ${kind}_command, or set a setup_command that installs what it needs.`,
  );
}

/** The words with which a shell or a task runner refused to start a command. */
export function findComplaint(command: string, { run: { result, tests } }: Suite): string | undefined {
  if (result.exitCode === 0 || tests.length > 0) return undefined;
  const refusedByShell = result.exitCode === 126 || result.exitCode === 127;
  const complaint = result.output
    .split('\n')
    .find((line) => (refusedByShell ? SHELL_COMPLAINT : NOT_THERE).test(line.slice(0, 500)));
  if (complaint === undefined && !refusedByShell) return undefined;

  // A test script may call a program that the task is to write.
  const missing = SHELL_COMPLAINT.exec(complaint?.slice(0, 500) ?? '')?.[1] ?? '';
  return missing.startsWith('./') && !command.trim().startsWith(missing) ? undefined : (complaint ?? result.output);
}

/** The tracked files that a tool's output names, by their whole path or, as compilers in a subfolder do, its end. */
export function pathsNamedIn(output: string, tracked: ReadonlySet<string>): string[] {
  const words = new Set(visibleText(output).match(/[\w@+./-]*\.\w+/g));
  const endings = new Set(
    [...words].filter((word) => !word.startsWith('/')).map((word) => word.replace(/^(\.\.?\/)+/, '')),
  );
  const inWorktree = new Set([...words].flatMap((word) => /\/tree\/(.+)/.exec(word)?.[1] ?? []));
  return [...tracked].filter((path) => {
    const segments = path.split('/');
    return (
      inWorktree.has(path) ||
      segments.some(
        (_, index) =>
          endings.has(segments.slice(index).join('/')) &&
          (index === 0 || !tracked.has(segments.slice(index).join('/'))),
      )
    );
  });
}
