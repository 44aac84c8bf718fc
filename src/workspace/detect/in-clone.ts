/**
 * Runs a line in a throwaway clone of the tree. Maven and Gradle fetch what tests need only by building, and a build
 * in the tree itself would make setup depend on every source file.
 */
export function inClone(line: string): string {
  const clone = 'copy=$(mktemp -d) && git clone -qs "$(git rev-parse --show-toplevel)" "$copy"';
  return `(${clone} && cd "$copy/$(git rev-parse --show-prefix)" && ${line})`;
}
