import { PatchraceError } from '../support/errors.ts';
import { oneLine, truncate, visibleText } from '../support/text.ts';
import type { Suite } from './suite.ts';

const NOT_THERE =
  /Missing script|Command "\S+" not found|No module named '?(pytest|tox|nox)\b|No rule to make target|ENOENT.*package\.json|Couldn't find a script named/;
const SHELL_COMPLAINT = /([^\s:]+): (?:command )?(?:not found|No such file or directory|Permission denied)/;

/** Throws if a command never started, since every patch would then look like a failure. */
export function assertCommandStarted(kind: 'test' | 'lint', command: string, { run }: Suite): void {
  if (run.setupFailed) throw run.setupFailed;
  const { result, tests } = run;
  if (result.exitCode === 0 || tests.length > 0) return;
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
