// What the manifests and the toolchains' own layouts say about a file.
import { posix } from 'node:path';
import type { TreeReader } from '../git/diff-types.ts';
import { globMatcher } from '../support/globs.ts';
import { isRecord, parseJsonObject } from '../support/json.ts';
import { parentsOf, testFolderOf } from './names.ts';
import { namesOf } from './references.ts';

/** `entry` is named as a way into the package. `packed` is merely in it, as tests often are. */
export type Shipping = 'entry' | 'packed' | undefined;

export async function findShipping(tree: TreeReader, paths: readonly string[]): Promise<Map<string, Shipping>> {
  const manifestsOf = (path: string): string[] => parentsOf(path).map((folder) => posix.join(folder, 'package.json'));
  const packageMarker = (path: string): string => posix.join(posix.dirname(testFolderOf(path) ?? path), '__init__.py');
  const files = await tree.read([...new Set(paths.flatMap((path) => [...manifestsOf(path), packageMarker(path)]))]);

  const shippingOf = async (path: string): Promise<Shipping> => {
    if (path.endsWith('.go')) return /(^|\/)(internal|testdata|\w*testutils?)\//.test(path) ? undefined : 'packed';
    if (files.has(packageMarker(path)) && packageMarker(path) !== '__init__.py') return 'packed';
    if (/(^|\/)lib\/.*\.rb$/.test(path)) return 'packed';
    const manifest = manifestsOf(path).find((candidate) => files.has(candidate));
    const folder = testFolderOf(path);
    // A package inside a test folder is a fixture.
    if (manifest === undefined || (folder !== undefined && manifest.startsWith(`${folder}/`))) return undefined;
    return inPackage(
      parseJsonObject(files.get(manifest)?.toString()) ?? {},
      posix.relative(posix.dirname(manifest), path),
    );
  };
  return new Map(await Promise.all(paths.map(async (path) => [path, await shippingOf(path)] as const)));
}

async function inPackage(manifest: Record<string, unknown>, path: string): Promise<Shipping> {
  const entries = ['main', 'module', 'browser', 'bin', 'exports', 'types'].flatMap((key) => stringsIn(manifest[key]));
  if (entries.some((entry) => namesOf(path).includes(posix.normalize(entry)))) return 'entry';
  const globs = [...entries.filter((entry) => /\w\/\*/.test(entry)), ...stringsIn(manifest.files)];
  return globs.some((glob) => !glob.startsWith('!')) && (await globMatcher(globs))(path) ? 'packed' : undefined;
}

function stringsIn(value: unknown): string[] {
  if (typeof value === 'string') return [value];
  return isRecord(value) || Array.isArray(value) ? Object.values(value).flatMap(stringsIn) : [];
}

/** Maven and Gradle compile by folder. */
export function sideInJavaLayout(path: string): 'source' | 'test' | undefined {
  const set = /(?:^|\/)src\/(main|test|testFixtures|\w+Test)\/(?:java|kotlin|scala|groovy|resources)\//.exec(path)?.[1];
  return set === undefined ? undefined : set === 'main' ? 'source' : 'test';
}

/** Follows the `mod` lines from a Rust file up to its crate's root. One under `cfg(test)` makes it a test. */
export async function sideInRustCrate(tree: TreeReader, path: string): Promise<'source' | 'test' | undefined> {
  if (/(^|\/)src\/(lib|main)\.rs$/.test(path)) return undefined;
  const module = path.replace(/(\/mod)?\.rs$/, '');
  const [folder, name] = [posix.dirname(module), posix.basename(module)];
  if (!/^\w+$/.test(name) || folder === '.') return undefined;
  const declaration = new RegExp(String.raw`((?:#\[[^\n]*\]\s*)*)(?:pub\S* )?mod ${name};`);
  const parents = await tree.read([
    path,
    `${folder}.rs`,
    ...['mod', 'lib', 'main'].map((file) => `${folder}/${file}.rs`),
  ]);
  if (/^#!\[cfg\(test\)\]/m.test(parents.get(path)?.toString() ?? '')) return 'test';
  for (const [parent, text] of parents) {
    const attributes = parent === path ? undefined : declaration.exec(text.toString())?.[1];
    if (attributes === undefined) continue;
    if (/cfg\((all\((.*, *)?)?test\b/.test(attributes)) return 'test';
    return /(^|\/)src\/(lib|main)\.rs$/.test(parent) ? 'source' : sideInRustCrate(tree, parent);
  }
  return undefined;
}
