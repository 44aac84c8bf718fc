// esbuild makes a chunk for each set of entries that share a file, and Node takes half a millisecond to load each.
import { readFile } from 'node:fs/promises';
import { dirname, relative, resolve } from 'node:path';
import { build, type Plugin } from 'esbuild';

const GROUP = 'chunk-group';
const ENTRY = 'chunk-group-entry';

/**
 * Puts all that a list of modules imports in one chunk, but for what an earlier list has taken.
 * Whoever imports one of those files is made to import them all, so that the same entries share them.
 */
export async function chunkGroups(entries: string[], lists: string[][]): Promise<Plugin> {
  const importsOf = await readImports(entries);
  const groupOf = new Map<string, string>();
  const gather = (file: string, group: string): void => {
    if (groupOf.has(file)) return;
    groupOf.set(file, group);
    for (const imported of importsOf(file)) gather(imported, group);
  };
  for (const [index, modules] of lists.entries()) {
    for (const file of modules.flatMap(importsOf)) gather(file, `${GROUP}:${index}`);
  }
  const membersOf = (group: string): string[] => [...groupOf.keys()].filter((file) => groupOf.get(file) === group);
  const groupImports = (files: string[], own?: string): string =>
    importAll(files.flatMap((file) => groupOf.get(file) ?? []).filter((group) => group !== own));
  const resolveDir = process.cwd();

  return {
    name: 'chunk-groups',
    setup(bundler) {
      bundler.onLoad({ filter: /\.ts$/, namespace: 'file' }, async ({ path }) => {
        const file = fromTop(path);
        return {
          contents: (await readFile(path, 'utf8')) + groupImports(importsOf(file), groupOf.get(file)),
          loader: 'ts',
        };
      });

      bundler.onResolve({ filter: new RegExp(`^${GROUP}:`) }, ({ path }) => ({ path, namespace: GROUP }));
      bundler.onLoad({ filter: /./, namespace: GROUP }, ({ path }) => ({
        contents: importAll(membersOf(path).map((file) => `./${file}`)),
        resolveDir,
      }));

      // A member that is imported on demand would be an entry with only part of its group, so it gets a stand-in.
      bundler.onResolve({ filter: /^\.\.?\/.*\.ts$/ }, ({ path, importer, kind }) => {
        const file = fromTop(resolve(dirname(importer), path));
        return kind === 'dynamic-import' && groupOf.has(file) ? { path: file, namespace: ENTRY } : undefined;
      });
      bundler.onLoad({ filter: /./, namespace: ENTRY }, ({ path }) => ({
        contents: `export * from './${path}';${groupImports([path])}`,
        resolveDir,
      }));
    },
  };
}

/** Which of our own files each one imports as it loads. */
async function readImports(entryPoints: string[]): Promise<(file: string) => string[]> {
  const { metafile } = await build({
    entryPoints,
    outdir: 'unwritten',
    write: false,
    bundle: true,
    format: 'esm',
    platform: 'node',
    packages: 'external',
    metafile: true,
  });
  return (file) => {
    const imports = metafile.inputs[file]?.imports ?? [];
    return imports.filter(({ kind, external }) => kind === 'import-statement' && !external).map(({ path }) => path);
  };
}

function importAll(specifiers: string[]): string {
  return [...new Set(specifiers)].map((specifier) => `\nimport '${specifier}';`).join('');
}

function fromTop(path: string): string {
  return relative('.', path).replaceAll('\\', '/');
}
