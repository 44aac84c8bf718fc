import { squashed, type Dependency, type Ecosystem, type Manifest } from './ecosystem.ts';
import { STANDARD_LIBRARY } from './python-library.ts';
import { dependenciesIn, parseToml, tableAt, textOf } from './tables.ts';

const REQUIREMENT = /^([A-Za-z][\w.-]*)(?:\[[^\]]*\])?\s*([<>=!~][^;#]*)?(?:[;#@].*)?$/;
/** Well-known packages whose module is not named after them. */
const MODULES = new Map(
  Object.entries({
    pillow: 'PIL',
    beautifulsoup4: 'bs4',
    scikitlearn: 'sklearn',
    scikitimage: 'skimage',
    opencvpython: 'cv2',
    opencvpythonheadless: 'cv2',
    djangorestframework: 'rest_framework',
    protobuf: 'google',
    pycryptodome: 'Crypto',
    pymupdf: 'fitz',
    mysqlclient: 'MySQLdb',
    pywin32: 'win32',
  }),
);
const ALWAYS_PRESENT = /^(_|(setuptools|pkg_resources|pip)$)/;
/** Servers, drivers and plugins, which are run or loaded by name. */
const NOT_IMPORTED = /^(gunicorn|uvicorn|psycopg|pytest|types-|tzdata|setuptools|wheel|colorama|python-multipart)/i;

export const python: Ecosystem = {
  languages: ['Python'],
  manifest: /^(pyproject\.toml|Pipfile|setup\.(py|cfg)|[\w.-]*requirements[\w.-]*\.(txt|in))$/,
  read: (text, fileName) => {
    if (fileName === 'pyproject.toml' || fileName === 'Pipfile') return readToml(text);
    if (fileName === 'setup.py') return { dependencies: readSetupScript(text) };
    const lines = fileName === 'setup.cfg' ? (text.match(/^[ \t]+\S.*/gm) ?? []) : text.split('\n');
    // A compiled list also holds what its packages need.
    return { dependencies: requirements(lines, /^requirements\.(txt|in)$/.test(fileName) && !text.includes('# via')) };
  },
  locks: (fileName) =>
    ({ 'pyproject.toml': ['uv.lock', 'poetry.lock', 'pdm.lock'], Pipfile: ['Pipfile.lock'] })[fileName] ?? [],
  importedBy: (line) => {
    const name = /^\s*(?:import (\w+)|from (\w+)[\w.]* import\b)/.exec(line)?.slice(1).find(Boolean);
    return name === undefined || STANDARD_LIBRARY.has(name) || ALWAYS_PRESENT.test(name) ? undefined : name;
  },
  provides: (dependency, module) =>
    [dependency, MODULES.get(squashed(dependency)) ?? dependency].some(
      (name) => squashed(name).includes(squashed(module)) || squashed(module).startsWith(squashed(name)),
    ),
  tracesOf: (dependency) => {
    const module =
      MODULES.get(squashed(dependency)) ??
      dependency
        .toLowerCase()
        .replace(/^python-/, '')
        .split(/[-.]/)[0] ??
      '';
    return [module, module.replace(/^py(?=\w{3})/, '')];
  },
};

async function readToml(text: string): Promise<Manifest> {
  const data = await parseToml(text);
  const poetry = tableAt(data, 'tool', 'poetry');
  const lists = [tableAt(data, 'project', 'optional-dependencies'), tableAt(data, 'dependency-groups')].flatMap(
    (table) => Object.values(table),
  );
  const groups = Object.values(tableAt(poetry, 'group')).map((group) => tableAt(group, 'dependencies'));
  return {
    name: textOf(tableAt(data, 'project').name ?? poetry.name),
    dependencies: [
      ...requirements(tableAt(data, 'project').dependencies, true),
      ...[...lists, tableAt(data, 'tool', 'uv')['dev-dependencies']].flatMap((list) => requirements(list, false)),
      ...[tableAt(poetry, 'dependencies'), tableAt(data, 'packages')].flatMap((table) => dependenciesIn(table, true)),
      ...[...groups, tableAt(poetry, 'dev-dependencies'), tableAt(data, 'dev-packages')].flatMap((table) =>
        dependenciesIn(table, false),
      ),
    ].filter(({ name }) => name !== 'python'),
  };
}

/** A script can compute its requirements in any way, so every string that could be one counts as declared. */
function readSetupScript(text: string): Dependency[] {
  const stringsIn = (code: string): string[] => [...code.matchAll(/(['"])(.*?)\1/g)].map((match) => match[2] ?? '');
  const required = /install_requires\s*=\s*\[([^\]]*)/.exec(text)?.[1] ?? '';
  return [...requirements(stringsIn(required), true), ...requirements(stringsIn(text.replace(required, '')), false)];
}

function requirements(list: unknown, isImported: boolean): Dependency[] {
  return (Array.isArray(list) ? list : []).flatMap((line) => {
    const [, name, version = ''] =
      REQUIREMENT.exec(
        textOf(line)
          ?.trim()
          .replace(/\s*\\$|[()]/g, '') ?? '',
      ) ?? [];
    return name === undefined
      ? []
      : [{ name, version: version.trim(), isImported: isImported && !NOT_IMPORTED.test(name) }];
  });
}
