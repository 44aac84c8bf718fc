import { mkdir, mkdtemp, symlink, writeFile } from 'node:fs/promises';
import { dirname, join } from 'node:path';
import type { Environment } from '../../support/context.ts';
import { errorCode } from '../../support/errors.ts';
import type { HomeOptions } from '../types.ts';
import { findDownloadCaches, type DownloadCaches } from './download-caches.ts';
import { inheritHome } from './inherit.ts';
import { readRegistrySettings } from './registry-settings.ts';
import { findToolchains, type Toolchains } from './toolchains.ts';

const GIT_CONFIG = `[user]
\tname = patchrace
\temail = patchrace@localhost
[gc]
\tauto = 0
[maintenance]
\tauto = false
`;

/** What every private home starts with. */
export interface HomeTemplate {
  toolchains: Toolchains;
  /** Contents by path. */
  files: Record<string, string>;
  caches: DownloadCaches;
}

export async function readHomeTemplate(from: {
  home: string | undefined;
  env: Environment;
  pathEntries: string[];
  hidden: string[];
}): Promise<HomeTemplate> {
  const { home, env, pathEntries, hidden } = from;
  if (home === undefined) {
    return {
      toolchains: { root: '/', linked: [], pythonSites: [] },
      files: {},
      caches: { folders: [], files: {}, variables: {} },
    };
  }
  return {
    toolchains: findToolchains(home, pathEntries, hidden),
    files: await readRegistrySettings(home, env),
    caches: await findDownloadCaches(home, env, hidden),
  };
}

export function temporaryFolderOf(home: string): string {
  return join(home, 'tmp');
}

export async function createHome(scratch: string, template: HomeTemplate, options: HomeOptions): Promise<string> {
  const { inherit, without = [] } = options;
  if (options.path !== undefined) await mkdir(options.path, { mode: 0o700 });
  const home = options.path ?? (await mkdtemp(join(scratch, 'h')));
  if (inherit !== undefined) await inheritHome({ source: inherit, target: home, without });
  await mkdir(temporaryFolderOf(home));

  const { root, linked, pythonSites } = template.toolchains;
  const files: Record<string, string> = { ...template.files, ...template.caches.files, '.gitconfig': GIT_CONFIG };
  for (const site of pythonSites) {
    // The user's packages are added to a private site folder, which leaves `pip install --user` a place to write.
    files[join(site, 'patchrace-user.pth')] = `import site; site.addsitedir(${JSON.stringify(join(root, site))})\n`;
  }
  for (const [path, content] of Object.entries(files)) {
    await addIfAbsent(join(home, path), (target) => writeFile(target, content, { flag: 'wx' }));
  }
  for (const path of linked) await addIfAbsent(join(home, path), (target) => symlink(join(root, path), target));
  return home;
}

/** What was inherited stays, also where it is in the way. */
async function addIfAbsent(target: string, add: (target: string) => Promise<void>): Promise<void> {
  try {
    await mkdir(dirname(target), { recursive: true });
    await add(target);
  } catch (error) {
    if (!['EEXIST', 'ENOTDIR', 'ENOENT', 'ELOOP'].includes(errorCode(error) ?? '')) throw error;
  }
}
