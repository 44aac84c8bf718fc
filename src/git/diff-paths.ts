// File names in diff headers: git's C-style quoting, and prefixes such as a/ and b/.
export const NO_FILE = '/dev/null';

const ESCAPES = new Map(Object.entries({ a: '\x07', b: '\b', f: '\f', n: '\n', r: '\r', t: '\t', v: '\v' }));
const QUOTED = /^"((?:[^"\\]|\\.)*)"$/s;

export function unquotePath(name: string): string {
  const inner = QUOTED.exec(name)?.[1];
  if (inner === undefined) return name;
  // Octal escapes are single bytes of UTF-8, so the work is done on bytes.
  const bytes = Buffer.from(inner)
    .toString('latin1')
    .replace(/\\([0-3][0-7]{2}|.)/gs, (_, code: string) =>
      code.length === 3 ? String.fromCharCode(parseInt(code, 8)) : (ESCAPES.get(code) ?? code),
    );
  return Buffer.from(bytes, 'latin1').toString();
}

export function quotePath(path: string): string {
  const escaped = path.replace(/["\\]/g, '\\$&').replace(/\p{Cc}/gu, (control) => {
    return [...Buffer.from(control)].map((byte) => `\\${byte.toString(8).padStart(3, '0')}`).join('');
  });
  return escaped === path ? path : `"${escaped}"`;
}

/** The name on a `---` or `+++` line, without the time that may follow it. */
export function sideName(line: string): string {
  const [name = ''] = line.slice(4).split(/\t| \d{4}-\d\d-\d\d \d\d:\d\d/);
  // Git puts a tab after a name that holds spaces, so without one, spaces at the end are an editor's.
  return unquotePath(line.includes('\t') ? name : name.trimEnd());
}

/** The path that the names of a file's two sides stand for, whatever their prefixes. */
export function commonPath(oldName: string, newName: string): string {
  if (oldName === NO_FILE) return newName.replace(/^(b|\.)\//, '');
  if (newName === NO_FILE) return oldName.replace(/^(a|\.)\//, '');
  if (oldName === newName) return newName.replace(/^\.\//, '');
  if (oldName.startsWith('a/') && newName.startsWith('b/')) return newName.slice(2);
  return sharedEnding(oldName, newName) || newName.replace(/^\.\//, '');
}

/** The path on the `diff --git` line of a file that was not renamed. Names may hold spaces, and nothing marks the split. */
export function headerPath(names: string): string | undefined {
  const middle = (names.length - 1) / 2;
  const spaces = [...names.matchAll(/ /g)].map(({ index }) => index);
  // Prefixes of equal length, by far the commonest, put the split in the middle.
  for (const space of names[middle] === ' ' ? [middle, ...spaces] : spaces.slice(0, 100)) {
    const oldName = unquotePath(names.slice(0, space));
    const newName = unquotePath(names.slice(space + 1));
    if (sharedEnding(oldName, newName) !== '') return commonPath(oldName, newName);
  }
  return undefined;
}

function sharedEnding(left: string, right: string): string {
  const leftParts = left.split('/').reverse();
  const rightParts = right.split('/').reverse();
  const differs = rightParts.findIndex((part, position) => part !== leftParts[position]);
  return (differs === -1 ? rightParts : rightParts.slice(0, differs)).reverse().join('/');
}
