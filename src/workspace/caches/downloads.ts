// What the tests fetched for themselves. Compiled classes are not carried: Maven's compiler goes by file times and keeps
// the class of a deleted source, and Gradle's build cache answers for any task, whether or not it declares all that it reads.
import { existsSync } from 'node:fs';
import { dirname, join } from 'node:path';
import { plainStatus } from './plain-paths.ts';
import type { Cache, SeedingRun } from './types.ts';

const MAVEN = '.m2/repository';
const GRADLE = '.gradle/caches';
/** Setup fetches all of these if it fetches any, and a home links to them more quickly than they are copied. */
const FETCHED_WHOLE = ['go/pkg/mod', '.cargo/registry', '.cargo/git'];

export function findDownloads({ home, setupHome }: SeedingRun): Cache[] {
  const cacheAt = (path: string, keeps?: Cache['keeps']): Cache[] =>
    plainStatus(home, path)
      ? [{ root: 'home', paths: [path], keeps, holdsDespite: ({ isSameSetup }) => isSameSetup }]
      : [];
  // `mvn install` puts the project's own jars among the downloads.
  const isInstalled = (path: string): boolean =>
    existsSync(join(home, MAVEN, dirname(path), 'maven-metadata-local.xml'));
  return [
    // A note of a failed download would keep later runs from trying.
    ...cacheAt(MAVEN, (path) => !isInstalled(path) && !path.endsWith('.lastUpdated')),
    ...cacheAt(GRADLE, (path) => !path.startsWith('build-cache-')),
    ...FETCHED_WHOLE.filter((path) => setupHome === undefined || !plainStatus(setupHome, path)).flatMap((path) =>
      cacheAt(path),
    ),
  ];
}
