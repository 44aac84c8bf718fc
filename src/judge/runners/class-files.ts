// Runners for the JVM and .NET name a test's class, and never its file.
import { readdir, readFile } from 'node:fs/promises';
import { join, posix } from 'node:path';
import { memoize } from '../../support/memoize.ts';
import { compareText } from '../../support/text.ts';

const SOURCE = /\.(java|kt|groovy|scala|cs|fs|vb)$/;
const NEVER_ENTERED = /^(\..*|node_modules)$/;
/** Below `src` these are names of packages, and `resources` holds samples of code. */
const NOT_SOURCES = /^(?:(?!src\/)[^/]+\/)*(target|build|obj|bin|src\/[^/]+\/resources)$/;
const MOST_SEARCHED = 300;

/** Finds the file, relative to the tree, that declares a class such as `a.b.Outer$Inner` in a module's folder. */
export type ClassFinder = (className: string, module: string) => Promise<string | undefined>;

async function sourcesUnder(tree: string, folder: string): Promise<string[]> {
  const entries = await readdir(join(tree, folder), { withFileTypes: true }).catch(() => []);
  const found = entries.map(async (entry) => {
    const path = posix.join(folder, entry.name);
    if (entry.isFile()) return SOURCE.test(path) ? [path] : [];
    const isEntered = entry.isDirectory() && !NEVER_ENTERED.test(entry.name) && !NOT_SOURCES.test(path);
    return isEntered ? sourcesUnder(tree, path) : [];
  });
  return (await Promise.all(found)).flat();
}

export function classFinder(tree: string): ClassFinder {
  const rank = (path: string): number => Number(path.includes('src/main/'));
  const sourcesOf = memoize(async (module) =>
    (await sourcesUnder(tree, module)).sort(
      (left, right) => rank(left) - rank(right) || left.length - right.length || compareText(left, right),
    ),
  );
  const textOf = memoize((path) => readFile(join(tree, path), 'utf8').catch(() => ''));

  const find = memoize(async (key) => {
    const [outer = '', module = ''] = key.split('\0');
    const sources = await sourcesOf(module);
    const wanted = `/${outer.replaceAll('.', '/')}`;
    const { dir, base } = posix.parse(wanted);
    const exact = sources.find((path) => `/${path}`.replace(SOURCE, '').endsWith(wanted));
    if (exact !== undefined) return exact;
    // Only a public Java class must have a file of its name, in the folder of its package.
    const namesakes = sources.filter((path) => posix.parse(path).name === base);
    const neighbours = sources.filter((path) => dir !== '/' && `/${posix.dirname(path)}`.endsWith(dir));
    const declaration = new RegExp(String.raw`\b(class|object|record|type)\s+${base}\b`, 'i');
    const space = dir.slice(1).replaceAll('/', '.');
    for (const path of [...new Set([...namesakes, ...neighbours, ...sources])].slice(0, MOST_SEARCHED)) {
      const text = await textOf(path);
      if (declaration.test(text) && text.includes(space)) return path;
    }
    return undefined;
  });
  return (className, module) => {
    const outer = /^[\p{L}\p{N}_.]+(?=$|[$+(`[])/u.exec(className)?.[0];
    return outer === undefined ? Promise.resolve(undefined) : find(`${outer}\0${module}`);
  };
}

/** With its file known a class needs no package. Without, its module tells it from a namesake. */
export function classTitles(className: string, file: string | undefined, module: string): string[] {
  if (file === undefined) return [module, className].filter(Boolean);
  return className
    .replace(/^([\p{L}\p{N}_]+\.)+/u, '')
    .split(/[$+]/)
    .filter(Boolean);
}
