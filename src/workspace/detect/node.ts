import { findExecutable } from '../../process/which.ts';
import { parseJsonObject } from '../../support/json.ts';
import { keysOf, stringsOf, valueAt } from './manifest.ts';
import type { Commands, Ecosystem, Project } from './types.ts';
import { shallowFiles } from './walk.ts';

const LOCK_FILES = {
  pnpm: ['pnpm-lock.yaml'],
  yarn: ['yarn.lock'],
  npm: ['npm-shrinkwrap.json', 'package-lock.json'],
};
type Manager = keyof typeof LOCK_FILES;
const MANAGERS: Manager[] = ['pnpm', 'yarn', 'npm'];

const PLACEHOLDER_SCRIPT = /^\s*(echo\b[^&;|]*no tests?\b[^&;|]*((&&|;)\s*exit \d)?)?\s*$/i;
const FOUND_BY_NODE_TEST = /(^|\/)(test\/.*|test|test-[^/]*|[^/]*[._-]test)\.[cm]?js$/;
const RUNNERS = { vitest: 'vitest run', jest: 'jest', mocha: 'mocha' };
const WORKSPACE_TESTS = {
  npm: 'test --workspaces --if-present',
  pnpm: '--recursive --no-bail test',
  yarn: 'workspaces run test',
  berry: 'workspaces foreach --all run test',
};

function installArguments(tool: Manager | 'berry', locked: boolean): string {
  if (tool === 'npm') return `${locked ? 'ci' : 'install --no-package-lock'} --no-audit --no-fund`;
  // Yarn 2 and later cannot install without writing a lock file.
  if (tool === 'berry') return `install ${locked ? '--immutable' : '--no-immutable'}`;
  return `install ${locked ? '--frozen-lockfile' : '--no-lockfile'}`;
}

async function testWithoutScript({ tree }: Project, dependencies: string[]): Promise<string | undefined> {
  const runner = Object.entries(RUNNERS).find(([name]) => dependencies.includes(name));
  if (runner) return runner[1];
  return (await shallowFiles(tree, 4)).some((path) => FOUND_BY_NODE_TEST.test(path)) ? 'node --test' : undefined;
}

async function installScripts(
  { tree, text }: Project,
  manifest: unknown,
  { program, hasWorkspaces, isBerry }: { program: string; hasWorkspaces: boolean; isBerry: boolean },
): Promise<Commands['afterCopy']> {
  if (/^\s*ignore-scripts\s*=\s*true/m.test((await text('.npmrc')) ?? '')) return undefined;
  const names = ['preinstall', 'install', 'postinstall', ...(isBerry ? [] : ['prepare'])];
  // Only the package manager knows the order in which workspaces are built.
  if (
    hasWorkspaces &&
    (
      await tree.search(
        names.map((name) => `"${name}"`),
        ['*/package.json'],
      )
    ).length > 0
  )
    return false;
  const scripts = keysOf(valueAt(manifest, 'scripts'));
  // `install` brings its own pre and post scripts. Alone, a `preinstall` is there to check the installer.
  const due = [scripts.includes('install') ? 'install' : 'postinstall', 'prepare'].filter(
    (name) => names.includes(name) && scripts.includes(name),
  );
  return due.map((name) => `${program} run ${name}`).join(' && ') || undefined;
}

async function detect(project: Project): Promise<Commands | undefined> {
  const { top, env } = project;
  if (!top.has('package.json')) return undefined;
  const manifest = parseJsonObject(await project.text('package.json'));
  const [named, version = ''] = stringsOf(valueAt(manifest, 'packageManager')).join().split('@');
  const lockOf = (name: Manager): string | undefined => LOCK_FILES[name].find((file) => top.has(file));
  const manager =
    MANAGERS.find((name) => name === named) ??
    MANAGERS.find(lockOf) ??
    (top.has('pnpm-workspace.yaml') ? 'pnpm' : 'npm');
  const lock = lockOf(manager);

  const isBerry =
    manager === 'yarn' &&
    (/^([2-9]|\d\d)/.test(version) ||
      top.has('.yarnrc.yml') ||
      /^__metadata:/m.test((await project.text('yarn.lock')) ?? ''));
  const tool = isBerry ? 'berry' : manager;
  // An installed yarn is usually version 1, which refuses a project that names a later one.
  const needsCorepack = manager !== 'npm' && (!findExecutable(manager, env) || (isBerry && named === 'yarn'));
  const program = needsCorepack && findExecutable('corepack', env) ? `corepack ${manager}` : manager;

  const dependencies = ['dependencies', 'devDependencies', 'optionalDependencies', 'peerDependencies'].flatMap((key) =>
    keysOf(valueAt(manifest, key)),
  );
  const hasWorkspaces = valueAt(manifest, 'workspaces') !== undefined || top.has('pnpm-workspace.yaml');
  const needsInstall = dependencies.length > 0 || hasWorkspaces || isBerry;

  let test: string | undefined;
  if (!PLACEHOLDER_SCRIPT.test(stringsOf(valueAt(manifest, 'scripts', 'test')).join())) test = `${program} test`;
  else if (hasWorkspaces && (await project.tree.search(['"test":'], ['*/package.json'])).length > 0) {
    test = `${program} ${WORKSPACE_TESTS[tool]}`;
  } else test = await testWithoutScript(project, dependencies);

  return {
    kind: manager,
    setup: needsInstall ? `${program} ${installArguments(tool, lock !== undefined)}` : undefined,
    afterCopy: await installScripts(project, manifest, { program, hasWorkspaces, isBerry }),
    test,
    evidence: lock ?? 'package.json',
  };
}

export const node: Ecosystem = {
  sources: /\.([cm]?[jt]sx?|vue|svelte)$/,
  programs:
    /^(node|npm|npx|pnpm|pnpx|yarn|corepack|bun|bunx|jest|vitest|mocha|ava|tap|tape|uvu|c8|nyc|tsc|turbo|nx|lerna)$/,
  dependencyFiles: /(^|\/)(package(-lock)?\.json|npm-shrinkwrap\.json|pnpm-(lock|workspace)\.yaml|yarn\.lock)$/,
  detect,
};
