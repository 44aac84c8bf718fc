import { userInfo } from 'node:os';
import { isAbsolute, join, relative } from 'node:path';
import type { Environment } from '../../support/context.ts';
import { expandPattern, isWithin, realPath, statIfThere } from '../paths.ts';

/** What tools look for below HOME. Where a tool adds versions of its own accord, each version is listed singly. */
const TOOLCHAINS = [
  ...['.rustup', '.pyenv', '.nvm', '.volta', '.fnm', '.nodenv', '.bun/bin', '.deno/bin', '.goenv', '.gvm', 'sdk'],
  ...['.sdkman', '.jenv', '.rbenv', '.rvm', '.gem/ruby', '.local/share/gem/ruby'],
  ...['.asdf', '.asdfrc', '.tool-versions', '.local/share/mise', '.config/mise/config.toml'],
  ...['.local/share/fnm', 'Library/Application Support/fnm', '.local/share/uv/python/*'],
  ...['.cache/node/corepack/v1/*/*', '.cache/puppeteer/*/*', '.cache/Cypress/*'],
  ...['.cache/ms-playwright/*', 'Library/Caches/ms-playwright/*'],
  ...['.m2/wrapper/dists/*/*', '.gradle/wrapper/dists/*/*/*'],
];
/** Gradle's wrapper writes to these beside a distribution. */
const WORKING_FILE = /\.(lck|part)$/;

const PYTHON_USER_SITES = ['.local/lib/python*/site-packages', 'Library/Python/*/lib/python/site-packages'];

/** Folders of HOME that keep programs next to sign-ins, history or other programs' data. They are never shared whole. */
export const MIXED_FOLDERS = [
  ...['.local', '.local/share', '.local/state', '.config', '.cache', 'Library', 'Library/Application Support'],
  ...['Documents', 'Desktop', 'Downloads', 'go', '.cargo', '.npm', '.yarn', '.bun', '.deno', '.gem', '.m2', '.gradle'],
  ...['.dotnet', '.nuget', '.composer', '.config/composer', '.docker', '.pulumi', '.fly'],
  ...['.claude', '.codex', '.gemini', '.copilot', '.opencode', '.local/share/opencode', '.aider'],
];

export const CREDENTIALS = [
  ...['.ssh', '.gnupg', '.aws', '.azure', '.kube', '.config/gcloud', '.docker/config.json', '.netrc', '.pgpass'],
  ...['.gitconfig', '.git-credentials', '.config/git', '.config/gh', '.config/github-copilot'],
  ...['.npmrc', '.yarnrc', '.yarnrc.yml', '.pypirc', '.cargo/credentials', '.cargo/credentials.toml'],
  ...['.gem/credentials', '.m2/settings.xml', '.gradle/gradle.properties'],
  ...['.m2/settings-security.xml', '.nuget/NuGet', '.config/NuGet'],
  ...['.claude.json', '.claude/.credentials.json', '.codex/auth.json', '.gemini/oauth_creds.json', '.gemini/.env'],
  ...['.copilot/config.json', '.local/share/opencode/auth.json', '.aider.conf.yml', '.aider/oauth-keys.env'],
];

export interface Toolchains {
  /** The real HOME, to which the other paths are relative. */
  root: string;
  /** Linked into each private home. */
  linked: string[];
  /** What `pip install --user` has installed. */
  pythonSites: string[];
}

/** HOME as the environment gives it and as the user database does. */
export function userHomes(env: Environment): string[] {
  const homes = [env.HOME, accountHome()].filter((home) => home !== undefined).filter(isAbsolute);
  return [...new Set(homes.map(realPath))].filter((home) => home !== '/');
}

export function findToolchains(root: string, pathEntries: string[], hidden: string[]): Toolchains {
  const holdsHidden = (folder: string): boolean => hidden.some((path) => isWithin(path, join(root, folder)));
  const holdingPrograms = pathEntries
    .flatMap((entry) => [entry, realPath(entry)])
    .filter((entry) => isWithin(entry, root) && statIfThere(entry))
    .map((entry) => relative(root, entry).split('/')[0] ?? '')
    .filter((folder) => ![...MIXED_FOLDERS, ...CREDENTIALS, '', 'tmp'].includes(folder) && !holdsHidden(folder));
  const known = TOOLCHAINS.flatMap((pattern) => expandPattern(root, pattern)).filter(
    (path) => !WORKING_FILE.test(path),
  );
  return {
    root,
    linked: [...new Set([...known, ...holdingPrograms])],
    pythonSites: PYTHON_USER_SITES.flatMap((pattern) => expandPattern(root, pattern)),
  };
}

function accountHome(): string | undefined {
  try {
    return userInfo().homedir;
  } catch {
    // Containers often run under an id that has no account.
    return undefined;
  }
}
