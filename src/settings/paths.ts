import { inputError, quoted } from './typed-value.ts';

/** The maps whose keys are paths that get written in a worktree. */
export const PATH_MAPS = ['files', 'verify_files', 'agents.add_context'];

/** Refuses a path that would lead out of a worktree or into its git directory, on any system. */
export function checkPath(path: string, place: string, name: string): void {
  const flaw = findFlaw(path);
  if (flaw === undefined) return;
  throw inputError(
    place,
    `the path ${quoted(path)} in ${name} ${flaw}`,
    'Name a file inside the repository, from its top, such as tests/hidden.test.js.',
  );
}

function findFlaw(path: string): string | undefined {
  const parts = path.split(/[\\/]/);
  if (/^([\\/]|~[\\/]|[a-z]:)/i.test(path)) return 'is absolute';
  if (parts.includes('..')) return 'leads outside the repository';
  // Windows drops dots and spaces at the end of a name, and macOS ignores case and format characters.
  if (parts.some((part) => /^(\.git[. ]*|git~1)$/i.test(part.replace(/\p{Cf}/gu, '')))) return 'is inside .git';
  if (/\p{Cc}/u.test(path)) return 'holds a control character';
  return parts.at(-1) === '' || parts.at(-1) === '.' ? 'names no file' : undefined;
}
