import { posix } from 'node:path';
import { parseJsonObject } from '../../support/json.ts';
import { shellWord } from '../../support/shell.ts';
import { keysOf, stringsOf, valueAt } from './manifest.ts';
import type { Commands, Ecosystem, Project } from './types.ts';

const INSTALL = 'composer install --no-interaction --no-progress';
const AUTOLOAD_ONLY = 'composer dump-autoload --dev --no-interaction --no-scripts';
const SETTINGS = ['phpunit.xml', 'phpunit.dist.xml', 'phpunit.xml.dist'];
const TEST_FOLDERS = ['tests', 'test', 'Tests'];
const RUNNERS = { 'pestphp/pest': 'pest', 'phpunit/phpunit': 'phpunit', 'symfony/phpunit-bridge': 'simple-phpunit' };

/** What tells PHPUnit where the tests are, and the file that its settings load first. */
async function findTests({ top, text, tree }: Project): Promise<{ words: string[]; bootstrap?: string } | undefined> {
  const folder = TEST_FOLDERS.find((name) => top.has(name));
  for (const path of [...SETTINGS, ...(folder ? SETTINGS.map((name) => `${folder}/${name}`) : [])]) {
    const settings = await text(path);
    if (settings === undefined) continue;
    const named = /\bbootstrap\s*=\s*["']([\w./-]+)["']/.exec(settings)?.[1];
    const bootstrap = named && posix.join(posix.dirname(path), named);
    return { words: path.includes('/') ? ['-c', path] : [], bootstrap };
  }
  const hasTests = folder !== undefined && (await tree.search(['TestCase'], [`${folder}/*.php`])).length > 0;
  return hasTests ? { words: [folder] } : undefined;
}

/** Unlike the project's copy of PHPUnit, the machine's does not load Composer's autoloader before the bootstrap. */
function withInstalledPhpunit(vendor: string, bootstrap?: string): { setup: string[]; words: string[] } {
  const [autoload, both] = [`${vendor}/autoload.php`, `${vendor}/bootstrap.php`];
  if (bootstrap === undefined || bootstrap === autoload)
    return { setup: [], words: ['phpunit', '--bootstrap', autoload] };
  const code = `<?php require __DIR__ . "/autoload.php"; require "./${bootstrap}";`;
  return { setup: [`echo ${shellWord(code)} >${shellWord(both)}`], words: ['phpunit', '--bootstrap', both] };
}

async function detect(project: Project): Promise<Commands | undefined> {
  const { top } = project;
  const evidence = ['composer.json', ...SETTINGS].find((name) => top.has(name));
  if (evidence === undefined) return undefined;
  const tests = await findTests(project);
  if (evidence !== 'composer.json') return { kind: 'php', test: 'phpunit', evidence };

  const manifest = parseJsonObject(await project.text('composer.json'));
  const configured = (key: string): string | undefined => stringsOf(valueAt(manifest, 'config', key))[0];
  const vendor = configured('vendor-dir') ?? 'vendor';
  const packages = ['require', 'require-dev'].flatMap((key) => keysOf(valueAt(manifest, key)));
  const runner = Object.entries(RUNNERS).find(([name]) => packages.includes(name))?.[1] ?? 'phpunit';
  const script = ['test', 'tests', 'phpunit'].find((name) => valueAt(manifest, 'scripts', name) !== undefined);
  // A class map lists the classes that were there when it was written.
  const hasClassMap = ['autoload', 'autoload-dev'].some((key) => valueAt(manifest, key, 'classmap') !== undefined);
  const line = (...words: string[]): string =>
    [...(hasClassMap ? [AUTOLOAD_ONLY] : []), words.map(shellWord).join(' ')].join(' && ');

  const own = `${configured('bin-dir') ?? `${vendor}/bin`}/${runner}`;
  const installed = withInstalledPhpunit(vendor, tests?.bootstrap);
  const [first, ...fallbacks] = [
    ...(script ? [{ setup: INSTALL, test: line('composer', script) }] : []),
    ...(tests ? [{ setup: INSTALL, test: line(own, ...tests.words) }] : []),
    ...[INSTALL, AUTOLOAD_ONLY].flatMap((setup) =>
      tests
        ? [{ setup: [setup, ...installed.setup].join(' && '), test: line(...installed.words, ...tests.words) }]
        : [],
    ),
  ];
  return { kind: 'composer', setup: INSTALL, ...first, evidence, fallbacks };
}

export const composer: Ecosystem = {
  sources: /\.php$/,
  programs: /^(php|composer|(simple-)?phpunit|pest|paratest)$/,
  dependencyFiles: /(^|\/)composer\.(json|lock)$/,
  detect,
};
