/**
 * Runs a line in a throwaway clone of the tree. Maven and Gradle fetch what tests need only by building, and a build
 * in the tree itself would make setup depend on every source file.
 */
export function inClone(line: string): string {
  const clone = 'git clone -qs "$(git rev-parse --show-toplevel)" "$TMPDIR/fetch"';
  return `${clone} && cd "$TMPDIR/fetch/$(git rev-parse --show-prefix)" && ${line}`;
}
