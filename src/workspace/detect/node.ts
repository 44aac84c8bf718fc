import { posix } from 'node:path';
import { isNamedAsTest } from '../../roles/names.ts';
import { parseJsonObject } from '../../support/json.ts';
import { shellWord } from '../../support/shell.ts';
import { dependenciesOf, keysOf, stringsOf, valueAt } from './manifest.ts';
import { importsBuiltOutput, runsBuild, type Package } from './node-build.ts';
import { chooseManager, installCommands, runScript, type Manager } from './node-managers.ts';
import type { Commands, Ecosystem, Project } from './types.ts';
import { shallowFiles } from './walk.ts';

const PLACEHOLDER_SCRIPT = /^\s*(echo\b[^&;|]*no tests?\b[^&;|]*((&&|;)\s*exit \d)?)?\s*$/i;
const TEST_SCRIPTS = [
  'test',
  'test:unit',
  'test-unit',
  'unit',
  'tests',
  'test:ci',
  'test:run',
  'test:node',
  'test:all',
];
const FOUND_BY_NODE_TEST = /(^|\/)(test\/.*|test|test-[^/]*|[^/]*[._-]test)\.[cm]?js$/;
const RUNNERS = { vitest: 'vitest run', jest: 'jest', mocha: 'mocha', ava: 'ava', tap: 'tap', uvu: 'uvu' };

function hasScript(manifest: unknown, name: string): boolean {
  return !PLACEHOLDER_SCRIPT.test(stringsOf(valueAt(manifest, 'scripts', name)).join());
}

/** tape finds no files by itself. */
function tapeCommand(files: readonly string[]): string | undefined {
  const patterns = files
    .filter((path) => FOUND_BY_NODE_TEST.test(path) || /^tests\/[^/]*\.[cm]?js$/.test(path))
    .map((path) => path.replace(/^(tests?\/).*(\.\w+)$/, '$1*$2').replace(/^.*([._-]test\.\w+)$/, '**/*$1'));
  return patterns.length > 0 ? `tape ${[...new Set(patterns)].map(shellWord).join(' ')}` : undefined;
}

async function testWithoutScript(
  { tree }: Project,
  { program }: Manager,
  dependencies: string[],
  files: string[],
): Promise<string | undefined> {
  const runner = Object.entries(RUNNERS).find(([name]) => dependencies.includes(name));
  if (runner) return runner[1];
  if (dependencies.includes('tape')) return tapeCommand(files);
  const tests = files.filter((path) => /\.[cm]?[jt]sx?$/.test(path) && isNamedAsTest(path));
  const sample = [...(await tree.read(tests.slice(0, 20))).values()].join();
  if (/['"]bun:test['"]/.test(sample) || (program === 'bun' && sample !== '' && !sample.includes('node:test')))
    return 'bun test';
  return files.some((path) => FOUND_BY_NODE_TEST.test(path)) ? 'node --test' : undefined;
}

async function readMembers({ tree }: Project, files: readonly string[]): Promise<Package[]> {
  const manifests = await tree.read(files.filter((path) => path.endsWith('/package.json')));
  return [...manifests].map(([path, content]) => ({
    folder: posix.dirname(path),
    manifest: parseJsonObject(content.toString()),
  }));
}

async function installScripts(
  { text }: Project,
  { program, installScripts: names }: Manager,
  manifest: unknown,
  members: readonly Package[],
): Promise<Commands['afterCopy']> {
  if (/^\s*ignore-scripts\s*=\s*true/m.test((await text('.npmrc')) ?? '')) return undefined;
  // Only the package manager knows the order in which workspaces are built.
  if (members.some((member) => names.some((name) => hasScript(member.manifest, name)))) return false;
  const scripts = keysOf(valueAt(manifest, 'scripts'));
  // `install` brings its own pre and post scripts. Alone, a `preinstall` is there to check the installer.
  const due = [scripts.includes('install') ? 'install' : 'postinstall', 'prepare'].filter(
    (name) => names.includes(name) && scripts.includes(name),
  );
  return due.map((name) => `${program} run ${name}`).join(' && ') || undefined;
}

/** The test commands to try, in order. A build is a stage of the tests, so that they never see an earlier tree's. */
async function testCommands(
  project: Project,
  manager: Manager,
  { manifest, members, files }: { manifest: unknown; members: Package[]; files: string[] },
): Promise<string[]> {
  const inMembers = (name: string | undefined): string | undefined =>
    name && `${manager.program} ${manager.inMembers(name)}`;
  const membersHave = (name: string): boolean => members.some((member) => hasScript(member.manifest, name));
  const [script, other] = TEST_SCRIPTS.filter((name) => hasScript(manifest, name));
  const test = script
    ? runScript(manager, script)
    : (inMembers(TEST_SCRIPTS.find(membersHave)) ??
      (await testWithoutScript(project, manager, dependenciesOf(manifest), files)));
  if (test === undefined) return [];

  const others = other === undefined ? [] : [runScript(manager, other)];
  const build = hasScript(manifest, 'build') ? runScript(manager, 'build') : inMembers(['build'].find(membersHave));
  if (build === undefined || (script !== undefined && runsBuild(manifest, script))) return [test, ...others];
  const built = `${build} && ${test}`;
  // What an install built is that of the tree in which setup ran.
  const needsBuild =
    ['prepare', 'postinstall'].some((name) => runsBuild(manifest, name)) ||
    (await importsBuiltOutput(project, [{ folder: '.', manifest }, ...members], files));
  return [...(needsBuild ? [built, test] : [test, built]), ...others];
}

async function detect(project: Project): Promise<Commands | undefined> {
  const { top } = project;
  if (!top.has('package.json')) return undefined;
  const manifest = parseJsonObject(await project.text('package.json'));
  const manager = await chooseManager(project, manifest);
  const lock = manager.lockFiles.find((file) => top.has(file));
  const files = await shallowFiles(project.tree, 5);
  const hasWorkspaces =
    valueAt(manifest, 'workspaces') !== undefined ||
    /^packages\s*:/m.test((await project.text('pnpm-workspace.yaml')) ?? '');
  const members = hasWorkspaces ? await readMembers(project, files) : [];

  // Yarn 2 and later run no script before an install.
  const needsInstall = dependenciesOf(manifest).length > 0 || hasWorkspaces || manager.locked.endsWith('--immutable');
  const [setup, ...otherSetups] = needsInstall ? installCommands(manager, lock !== undefined) : [];
  const [test, ...otherTests] = await testCommands(project, manager, { manifest, members, files });
  return {
    kind: manager.program,
    setup,
    afterCopy: await installScripts(project, manager, manifest, members),
    test,
    evidence: lock ?? 'package.json',
    fallbacks: [
      ...otherTests.map((other) => ({ setup, test: other })),
      ...otherSetups.map((other) => ({ setup: other, test })),
    ],
    holdsMembers: hasWorkspaces,
  };
}

export const node: Ecosystem = {
  sources: /\.([cm]?[jt]sx?|vue|svelte)$/,
  programs:
    /^(node|npm|npx|pnpm|pnpx|yarn|corepack|bun|bunx|jest|vitest|mocha|ava|tap|tape|uvu|c8|nyc|tsc|turbo|nx|lerna)$/,
  dependencyFiles:
    /(^|\/)(package(-lock)?\.json|npm-shrinkwrap\.json|pnpm-(lock|workspace)\.yaml|yarn\.lock|bun\.lockb?)$/,
  detect,
};
