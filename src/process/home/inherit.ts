import { constants, type Dirent } from 'node:fs';
import { copyFile, lstat, mkdir, readdir, symlink } from 'node:fs/promises';
import { dirname, join, relative } from 'node:path';
import picomatch from 'picomatch';
import { errorCode } from '../../support/errors.ts';
import { isWithin, realPath, statIfThere } from '../paths.ts';

/**
 * Downloads that their tools never change. They are linked, and read-only in the sandbox.
 * The folders around them are copies, so that a new dependency can be added beside them.
 */
const isShared = picomatch(
  [
    '.cargo/registry/{src,cache}/*/*',
    '.cargo/git/checkouts/*/*',
    'go/pkg/mod/**/?*@v*',
    '{.cache,Library/Caches}/go-build/*/*-d',
    '.local/lib/python*/site-packages/!(*.pth)',
    '.local/share/{uv/python,virtualenvs}/*',
    '{.cache,Library/Caches}/{ms-playwright,Cypress,pypoetry/virtualenvs}/!(.*|*.toml)',
    '.cache/{puppeteer,node/corepack/v1}/*/*',
    '{.rustup/toolchains,.yarn/berry/cache,.nuget/packages/*}/*',
    '{.m2/wrapper/dists/*/*,.gradle/wrapper/dists/*/*/!(*.lck|*.part|*.ok)}',
    '{go,.cargo,.m2,.gradle}/**/*.{zip,pack,jar}',
  ],
  { dot: true },
);

const isLeftBehind = picomatch(
  [
    // Only an install reads these, and they are large.
    '{tmp,.npm,.pnpm-store,.bun/install,.local/share/pnpm/store,Library/pnpm/store}',
    '{.cache,Library/Caches}/{pip,uv,yarn,Yarn,pnpm,node-gyp,pypoetry/cache,pypoetry/artifacts}',
    // Commands reach these where they are, through PATH.
    '.patchrace-tools',
    '.gradle/{daemon,.tmp,workers,caches/build-cache-*}',
    // Setup runs the change's code, which must not get to configure an agent, its shell or its git.
    '.{claude,codex,gemini,copilot,opencode,agents,aider,mcp,env}*',
    '{.config,.cache,.local/share,.local/state}/{opencode,claude*,copilot,github-copilot,git,gh,fish}',
    '{.mavenrc,.profile,.bash*,.zsh*,.zprofile,.zlogin,.gitconfig,AGENTS.md,CLAUDE.md,GEMINI.md}',
  ],
  { dot: true },
);

interface Inheritance {
  source: string;
  target: string;
  without: string[];
}

/** Fills the empty home `target` with what was fetched or installed under `source`, whose content is untrusted. */
export async function inheritHome(homes: Inheritance, folder = ''): Promise<void> {
  const entries = await readdir(join(homes.source, folder), { withFileTypes: true }).catch(skipUnreadable);
  await Promise.all((entries ?? []).map((entry) => inheritEntry(homes, join(folder, entry.name), entry)));
}

async function inheritEntry(homes: Inheritance, path: string, entry: Dirent): Promise<void> {
  const { source, target, without } = homes;
  if (isLeftBehind(path) || without.includes(path)) return;
  const from = join(source, path);
  const to = join(target, path);
  if (isShared(path) && !isInstalledByMaven(source, path)) {
    await symlink(from, to);
  } else if (entry.isDirectory()) {
    await mkdir(to, { mode: (await lstat(from)).mode | 0o700 });
    await inheritHome(homes, path);
  } else if (entry.isFile()) {
    await copyFile(from, to, constants.COPYFILE_FICLONE).catch(skipUnreadable);
  } else if (entry.isSymbolicLink()) {
    const destination = linkDestination(from, source, target);
    if (destination !== undefined) await symlink(destination, to);
  }
}

/** A project's own jar is no download: `mvn install` writes it again. */
function isInstalledByMaven(home: string, path: string): boolean {
  return (
    path.startsWith('.m2/repository/') && statIfThere(join(home, path, '../../maven-metadata-local.xml')) !== undefined
  );
}

/** A link to a folder beyond the new home is dropped, since files that we put in the home would be written through it. */
function linkDestination(link: string, source: string, target: string): string | undefined {
  const stats = statIfThere(link);
  if (!stats) return undefined;
  const real = realPath(link);
  const path = relative(source, real);
  if (isWithin(real, source) && !liesInShared(path)) return join(target, path);
  return stats.isFile() ? real : undefined;
}

function liesInShared(path: string): boolean {
  return path !== '' && path !== '.' && (isShared(path) || liesInShared(dirname(path)));
}

function skipUnreadable(error: unknown): undefined {
  if (errorCode(error) !== 'EACCES') throw error;
  return undefined;
}
