// Setup that has to run again need not fetch again what it fetched for a trusted tree.
import { mkdir } from 'node:fs/promises';
import { basename, dirname, join } from 'node:path';
import { removeFolder } from '../../process/scratch.ts';
import type { Environment } from '../../support/context.ts';
import { copyPath } from '../system-tools.ts';
import { walk } from '../walk.ts';
import { hasRoomFor, plainStatus } from './plain-paths.ts';

const MAVEN = '.m2/repository';
/** Yarn and uv are not here: they keep what they packed or built from local folders among their downloads. */
const DOWNLOADS = [
  ...['.npm/_cacache', '.local/share/pnpm/store', 'Library/pnpm/store', '.cache/pip/http', '.cache/pip/http-v2'],
  ...['go/pkg/mod', '.cargo/registry', '.cargo/git/db', MAVEN, '.gradle/caches/modules-2'],
];

/** Gives a new home copies of the downloads in another. */
export async function copyDownloads(source: string, home: string, env: Environment): Promise<void> {
  for (const path of DOWNLOADS) {
    if (!plainStatus(source, path)?.isDirectory() || !hasRoomFor(home, path) || plainStatus(home, path)) continue;
    const copy = join(home, path);
    try {
      await mkdir(dirname(copy), { recursive: true });
      await copyPath(join(source, path), copy, env);
      if (path === MAVEN) await removeInstalled(copy);
    } catch {
      // Part of a cache could pass for the whole.
      await removeFolder(copy);
    }
  }
}

/** `mvn install` puts the project's own jars among the downloads, and a failed download leaves a note not to try again. */
async function removeInstalled(repository: string): Promise<void> {
  for (const [path] of [...walk(repository)]) {
    if (basename(path) === 'maven-metadata-local.xml') await removeFolder(join(repository, dirname(path)));
    else if (path.endsWith('.lastUpdated')) await removeFolder(join(repository, path));
  }
}
