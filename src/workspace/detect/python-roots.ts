import { posix } from 'node:path';
import type { TreeReader } from '../../git/diff-types.ts';
import { isNamedAsTest } from '../../roles/names.ts';
import { keysOf, parseToml, stringsOf, valueAt } from './manifest.ts';
import { shallowFiles } from './walk.ts';

const MANIFEST = /(^|\/)(pyproject\.toml|setup\.py|setup\.cfg)$/;

function rootsInPyproject(text: string): string[] {
  const tool = valueAt(parseToml(text), 'tool');
  const at = (...keys: string[]): string[] => stringsOf(valueAt(tool, ...keys));
  const packageDirs = valueAt(tool, 'setuptools', 'package-dir');
  return [
    ...keysOf(packageDirs).flatMap((name) =>
      stringsOf(valueAt(packageDirs, name)).map((folder) => (name === '' ? folder : posix.dirname(folder))),
    ),
    ...at('setuptools', 'packages', 'find', 'where'),
    ...[valueAt(tool, 'poetry', 'packages')].flat().flatMap((entry) => stringsOf(valueAt(entry, 'from'))),
    ...at('hatch', 'build', 'targets', 'wheel', 'packages').map((folder) => posix.dirname(folder)),
    ...at('pdm', 'build', 'package-dir'),
    ...at('maturin', 'python-source'),
    ...at('uv', 'build-backend', 'module-root'),
  ];
}

function configuredRoots(path: string, text: string): string[] {
  if (path.endsWith('.toml')) return rootsInPyproject(text);
  const pattern = path.endsWith('.cfg')
    ? /^package_dir\s*=\s*=[ \t]*(\S+)/m
    : /package_dir\s*=\s*\{\s*(?:''|"")\s*:\s*['"]([^'"]+)/;
  return stringsOf(pattern.exec(text)?.[1]);
}

/** The folders from which the tree's own packages are imported; `.` is the top. */
export async function findPythonRoots(tree: TreeReader): Promise<string[]> {
  const files = await shallowFiles(tree, 5);
  const sources = files.filter((path) => path.endsWith('.py') && !MANIFEST.test(path));
  if (sources.length === 0) return [];
  const manifests = await tree.read(files.filter((path) => MANIFEST.test(path) && !isNamedAsTest(path)));
  const holdsSources = (folder: string): boolean =>
    sources.some((path) => folder === '.' || path.startsWith(`${folder}/`));

  const roots = [...new Set(['.', ...[...manifests.keys()].map((path) => posix.dirname(path))])].flatMap((project) => {
    const own = [...manifests].filter(([path]) => posix.dirname(path) === project);
    const configured = own.flatMap(([path, content]) => configuredRoots(path, content.toString()));
    if (configured.length > 0) return configured.map((folder) => posix.join(project, folder, '.'));
    const src = posix.join(project, 'src');
    // With an __init__.py, src is itself the package.
    if (holdsSources(src) && !sources.includes(`${src}/__init__.py`)) return [src];
    return own.length > 0 ? [project] : [];
  });
  return [...new Set(roots)].filter((root) => !root.includes(':') && holdsSources(root));
}
