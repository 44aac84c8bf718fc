import { isAbsolute } from 'node:path';

const SHELL_WORD = /(?:'[^']*'|"(?:[^"\\]|\\.)*"|\\.|[^\s'"\\;&|<>()])+/gs;
const QUOTING = /'([^']*)'|"((?:[^"\\]|\\.)*)"|\\(.)/gs;
/** A path without spaces, wherever it stands: after `--flag=`, in a list, in a `file:` URL or in an inline script. */
const BARE_PATH = /(?<=^|[\s'"`=:,;&|<>(@]|:\/\/)\/(?!\/)[^\s'"`:,;&|<>()]+/g;

/** Whatever in a shell line, an argument or a variable's value could be an absolute path. */
export function namedPaths(text: string): string[] {
  const words = [text, ...(text.match(SHELL_WORD) ?? []).map((word) => word.replace(QUOTING, '$1$2$3'))];
  const values = words.map((word) => word.replace(/^[\w-]+=/, ''));
  return [...new Set([...values, ...(text.match(BARE_PATH) ?? [])])].filter(isAbsolute);
}
