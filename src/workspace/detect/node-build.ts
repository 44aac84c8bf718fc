import { posix } from 'node:path';
import { isNamedAsTest } from '../../roles/names.ts';
import { isRecord } from '../../support/json.ts';
import { dependenciesOf, keysOf, stringsOf, valueAt } from './manifest.ts';
import type { Project } from './types.ts';

/** A package.json and the folder that holds it; `.` is the top. */
export interface Package {
  folder: string;
  manifest: unknown;
}

const IMPORT = /\b(?:from|import|require)\s*\(?\s*['"]([^'"\n]+)['"]/g;
const SCRIPT_FILE = /\.[cm]?[jt]sx?$/;
const MOST_TESTS = 200;

function targetsOf(value: unknown): string[] {
  return isRecord(value) ? Object.values(value).flatMap(targetsOf) : stringsOf(value);
}

/** The top-level files and folders that a package names as its entry points, and that are not in the tree. */
function missingOutput({ folder, manifest }: Package, files: readonly string[]): string[] {
  const targets = ['main', 'module', 'exports', 'bin'].flatMap((key) => targetsOf(valueAt(manifest, key)));
  const tops = targets.map((target) => posix.join(folder, posix.normalize(target).split('/')[0] ?? ''));
  const isPresent = (top: string): boolean =>
    files.some((path) => path === top || path.startsWith(`${top}/`) || path === `${top}.js`);
  return [...new Set(tops)].filter((top) => top !== folder && !/\*|\.d\.[cm]?ts$/.test(top) && !isPresent(top));
}

/** Whether a package, or a test of one, imports what only a build makes. */
export async function importsBuiltOutput(
  { tree }: Project,
  packages: readonly Package[],
  files: readonly string[],
): Promise<boolean> {
  const unbuilt = packages
    .map((own) => ({ ...own, name: valueAt(own.manifest, 'name'), output: missingOutput(own, files) }))
    .filter(({ output }) => output.length > 0);
  if (unbuilt.length === 0) return false;
  const needed = packages.flatMap(({ manifest }) => dependenciesOf(manifest));
  if (unbuilt.some(({ name }) => needed.some((dependency) => dependency === name))) return true;

  const isBuilt = (specifier: string, importer: string): boolean => {
    const path = posix.join(posix.dirname(importer), specifier, '.');
    return unbuilt.some(({ folder, name, output }) =>
      specifier.startsWith('.')
        ? path === folder || output.some((top) => `${path}/`.startsWith(`${top}/`))
        : specifier === name,
    );
  };
  const tests = await tree.read(
    files.filter((path) => SCRIPT_FILE.test(path) && isNamedAsTest(path)).slice(0, MOST_TESTS),
  );
  return [...tests].some(([path, content]) =>
    [...content.toString().matchAll(IMPORT)].some(([, specifier = '']) => isBuilt(specifier, path)),
  );
}

/** Whether running the script runs `build` too, at any depth. */
export function runsBuild(manifest: unknown, name: string, seen = new Set<string>()): boolean {
  if (name === 'build') return true;
  if (seen.has(name)) return false;
  seen.add(name);
  const scripts = valueAt(manifest, 'scripts');
  const text = [`pre${name}`, name].flatMap((key) => stringsOf(valueAt(scripts, key))).join(' ');
  const build = stringsOf(valueAt(scripts, 'build')).join();
  const words = text.split(/[\s'"&;|]+/);
  return (
    (build !== '' && text.includes(build)) ||
    words.includes('build') ||
    keysOf(scripts).some((other) => words.includes(other) && runsBuild(manifest, other, seen))
  );
}
