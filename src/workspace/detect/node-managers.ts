import { stringsOf, valueAt } from './manifest.ts';
import type { Project } from './types.ts';

export interface Manager {
  program: string;
  lockFiles: string[];
  /** The arguments of an install: that holds to the lock file, that may depart from it, and that has none. */
  locked: string;
  loose: string;
  unlocked: string;
  /** The last to be tried: it resolves every version afresh where it can, and skips checks and install scripts. */
  lenient: string;
  /** The arguments that run a script in each member of a workspace. */
  inMembers: (script: string) => string;
  /** The scripts of the project's own that an install runs. */
  installScripts: string[];
}

const INSTALL_SCRIPTS = ['preinstall', 'install', 'postinstall'];
const WITH_PREPARE = [...INSTALL_SCRIPTS, 'prepare'];

const npm: Manager = {
  program: 'npm',
  lockFiles: ['npm-shrinkwrap.json', 'package-lock.json'],
  locked: 'ci --no-audit --no-fund',
  loose: 'install --no-save --no-audit --no-fund',
  unlocked: 'install --no-package-lock --no-audit --no-fund',
  lenient: 'install --no-package-lock --no-audit --no-fund --legacy-peer-deps --ignore-scripts',
  inMembers: (script) => `${script === 'test' ? script : `run ${script}`} --workspaces --if-present`,
  installScripts: WITH_PREPARE,
};
const pnpm: Manager = {
  program: 'pnpm',
  lockFiles: ['pnpm-lock.yaml'],
  locked: 'install --frozen-lockfile',
  loose: 'install --no-lockfile',
  unlocked: 'install --no-lockfile',
  lenient: 'install --no-lockfile --config.engine-strict=false --ignore-scripts',
  inMembers: (script) => `--recursive --no-bail ${script === 'test' ? script : `run ${script}`}`,
  installScripts: WITH_PREPARE,
};
const yarn: Manager = {
  program: 'yarn',
  lockFiles: ['yarn.lock'],
  locked: 'install --frozen-lockfile',
  loose: 'install --pure-lockfile',
  unlocked: 'install --no-lockfile',
  lenient: 'install --no-lockfile --ignore-engines --ignore-scripts',
  inMembers: (script) => `workspaces run ${script}`,
  installScripts: WITH_PREPARE,
};
// Yarn 2 and later cannot install without writing a lock file.
const berry: Manager = {
  ...yarn,
  locked: 'install --immutable',
  loose: 'install --no-immutable',
  unlocked: 'install --no-immutable',
  lenient: 'install --no-immutable --mode=skip-build',
  inMembers: (script) => `workspaces foreach --all ${script === 'build' ? '--topological-dev ' : ''}run ${script}`,
  installScripts: INSTALL_SCRIPTS,
};
const bun: Manager = {
  program: 'bun',
  lockFiles: ['bun.lock', 'bun.lockb'],
  locked: 'install --frozen-lockfile',
  loose: 'install --no-save',
  unlocked: 'install --no-save',
  lenient: 'update --no-save --ignore-scripts',
  inMembers: (script) => `run --filter '*' ${script}`,
  installScripts: WITH_PREPARE,
};
const MANAGERS = [pnpm, yarn, bun, npm];

export async function chooseManager({ top, text }: Project, manifest: unknown): Promise<Manager> {
  const [named, version = ''] = stringsOf(valueAt(manifest, 'packageManager')).join().split('@');
  const usesBun = top.has('bunfig.toml') || /^bun /.test(stringsOf(valueAt(manifest, 'scripts', 'test')).join());
  const manager =
    MANAGERS.find(({ program }) => program === named) ??
    MANAGERS.find(({ lockFiles }) => lockFiles.some((file) => top.has(file))) ??
    (top.has('pnpm-workspace.yaml') ? pnpm : usesBun ? bun : npm);
  if (manager !== yarn) return manager;
  const isBerry =
    /^([2-9]|\d\d)/.test(version) || top.has('.yarnrc.yml') || /^__metadata:/m.test((await text('yarn.lock')) ?? '');
  return isBerry ? berry : yarn;
}

/** The installs to try, from the most faithful to the most forgiving. */
export function installCommands(manager: Manager, hasLock: boolean): string[] {
  const { program, locked, loose, unlocked, lenient } = manager;
  return [...(hasLock ? [locked, loose] : [unlocked]), lenient].map((words) => `${program} ${words}`);
}

/** `bun test` is Bun's own runner, whatever the script says. */
export function runScript({ program }: Manager, script: string): string {
  return script === 'test' && program !== 'bun' ? `${program} test` : `${program} run ${script}`;
}
