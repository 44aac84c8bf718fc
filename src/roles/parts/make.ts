// A Makefile that runs the tests is put back whole, since any variable in it could switch them off.
export const MAKEFILE = /(^|\/)(GNUm|[Mm])akefile$/;
const SOURCE_FILE = /^[\w$(){}/.-]+\.(o|[ch](c|pp)?|s)$/;

/** Whether all that `own` does to a Makefile is to name further files to compile, as a new source file needs. */
export function onlyAddsSources(own: string, authority: string): boolean {
  const wordsOf = (text: string): string[] => text.replaceAll('\\\n', ' ').match(/\S+|\n/g) ?? [];
  const original = wordsOf(authority);
  let matched = 0;
  let previous = '';
  for (const word of wordsOf(own)) {
    if (word === original[matched]) matched += 1;
    // Anywhere but in a list of sources, the name could be that of a program to run.
    else if (!SOURCE_FILE.test(word) || !SOURCE_FILE.test(previous)) return false;
    previous = word;
  }
  return matched === original.length;
}
