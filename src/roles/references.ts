// Which files a file imports or reads, as far as its text shows.
import { posix } from 'node:path';
import { hintsAtTests, isCodePath } from './names.ts';

export interface Reference {
  /** A file, a module without its extension, or a folder. */
  target: string;
  /** The target is a path from the top of the tree. Otherwise it is the end of one. */
  anchored: boolean;
  isImport: boolean;
}

const LONGEST_LINE = 500;
const COMMENT = /^\s*(\/\/(?!go:embed)|\/?\*|#(?!\s*include\b|\[|!))/;
/** Quoted words in a row, as in `join('a', 'b')` or `Path('a') / 'b'`. */
const QUOTED_RUN = /(['"`])[^\s'"`]+\1(?:\)?\s*[,/+]\s*(['"`])[^\s'"`]+\2)*/g;
const QUOTED = /['"`]([^\s'"`]+)['"`]/g;
/** What stands before a quoted module. A line of Go's import block holds nothing else. */
const IMPORTING = /\b(import|from|require\w*|include(_once)?|autoload)\b[^'"`;]{0,30}$/;
const GO_IMPORT = /^\s*([\w.]+ )?"[\w.-]+\/[^"]*"$/;
const USES_PATHS = /join|resolve|path|dir|file|glob|read|open|load|walk|embed/i;
const PLACEHOLDER = /[$#]?\{[^}]*\}|\$\w+|%\w|\*/;
const FOLDER_ENTRY = /\/(index\.\w+|__init__\.py|[^/]+\.go)$/;

export function referencesIn(path: string, text: string): Reference[] {
  const folder = posix.dirname(path);
  const lines = text.split('\n').filter((line) => line.length <= LONGEST_LINE && !COMMENT.test(line));
  const inLine = (line: string): Reference[] =>
    !isCodePath(path) || path.endsWith('.sh') || line.startsWith('//go:embed')
      ? (line.match(/[\w$@{}*.-]*[./][\w$@{}*./-]*/g) ?? []).flatMap((word) => toReferences(word, folder, false))
      : quotedPaths(line, path).flatMap(({ word, isImport }) => toReferences(word, folder, isImport));
  return [...lines.flatMap(inLine), ...(path.endsWith('.py') ? pythonImports(lines.join('\n'), folder) : [])];
}

function quotedPaths(line: string, path: string): { word: string; isImport: boolean }[] {
  return [...line.matchAll(QUOTED_RUN)].flatMap(({ 0: run, index }) => {
    const isImport = IMPORTING.test(line.slice(0, index)) || (path.endsWith('.go') && GO_IMPORT.test(line));
    const words = [...run.matchAll(QUOTED)].map(([, word = '']) => word);
    // A run may end in words that are no part of the path, such as an encoding.
    const joined = isImport || USES_PATHS.test(line) ? words.map((_, end) => words.slice(0, end + 1).join('/')) : [];
    return [...new Set([...joined, ...words.filter((word) => /[./]/.test(word))])].map((word) => ({ word, isImport }));
  });
}

function toReferences(word: string, folder: string, isImport: boolean): Reference[] {
  const segments = word.split('/');
  // `${__dirname}/cases/${name}.json` names the folder `cases`.
  if (segments.length > 1 && (PLACEHOLDER.test(segments[0] ?? '') || /^[@~#]?$/.test(segments[0] ?? ''))) {
    segments.shift();
  }
  const variable = segments.findIndex((segment) => PLACEHOLDER.test(segment));
  const written = (variable === -1 ? segments : segments.slice(0, variable)).join('/');
  if (written === '' || written.includes(':')) return [];
  const beside = { target: posix.join(folder, written, '.'), anchored: true, isImport };
  const tail = posix.join(written, '.').replace(/^(\.\.(\/|$))+/, '');
  const isRelativeImport = isImport && written.startsWith('.');
  return isRelativeImport || tail === '' || tail === '.'
    ? [beside]
    : [beside, { target: tail, anchored: false, isImport }];
}

function pythonImports(text: string, folder: string): Reference[] {
  const statements = text.matchAll(/^[ \t]*(?:from (\.*)([\w.]*) )?import (\([^)]{0,4000}\)|.+)/gm);
  return [...statements].flatMap(([, dots = '', module = '', names = '']) => {
    const members = names.split(',').flatMap((name) => /[\w.]+/.exec(name)?.[0] ?? []);
    const start = dots === '' ? '.' : posix.join(folder, '../'.repeat(dots.length - 1));
    return [...(dots + module === '' ? [] : ['']), ...members].map((member) => ({
      target: posix.join(start, ...module.split('.'), ...member.split('.'), '.'),
      anchored: dots !== '',
      isImport: true,
    }));
  });
}

/** The names by which code can ask for a file: with its extension, without it, or as its folder's entry. */
export function namesOf(path: string): string[] {
  const isModule = isCodePath(path) || path.endsWith('.json');
  return [
    path,
    ...(isModule ? [path.replace(/(\.d)?\.\w+$/, '')] : []),
    ...(FOLDER_ENTRY.test(path) && isCodePath(path) ? [posix.dirname(path)] : []),
  ];
}

/** The last name of a path without its extension, which a file shares with every reference to it. */
export function stemOf(path: string): string {
  return posix.basename(path).replace(/(?<=.)\.\w+$/, '');
}

/** Whether a reference is to this very file. */
export function namesFile(reference: Reference, path: string): boolean {
  const { target, anchored, isImport } = reference;
  // TypeScript imports a.ts as a.js.
  const wanted = /\.[cm]?tsx?$/.test(path) ? target.replace(/\.[cm]?jsx?$/, '') : target;
  return namesOf(path).some((name) => {
    if (name !== path && !isImport && !(anchored && isCodePath(path))) return false;
    // A Go import starts with the module's own path.
    if (path.endsWith('.go') && !anchored) return `/${wanted}`.endsWith(`/${name}`) && wanted.includes('/');
    return endsIn(name, { ...reference, target: wanted });
  });
}

/** Whether a reference is to one of the two folders nearest above a file, from which code may pick it at run time. */
export function namesFolderOf(reference: Reference, path: string): boolean {
  const parent = posix.dirname(path);
  return [parent, posix.dirname(parent)].some(
    (folder) => folder !== '.' && !reference.isImport && endsIn(folder, reference),
  );
}

/** Whether a reference leaves no doubt: `helpers` is not taken for `test/helpers`. */
export function isExact({ target, anchored }: Reference, path: string): boolean {
  return anchored || !hintsAtTests(path.slice(0, Math.max(0, path.lastIndexOf(target.replace(/\.\w+$/, '')))));
}

function endsIn(path: string, { target, anchored }: Reference): boolean {
  return path === target || (!anchored && path.endsWith(`/${target}`));
}
