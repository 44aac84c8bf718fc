// Each tool is told of the user's downloads in a way in which it only reads them, so they are safe without a sandbox too.
import { readFile } from 'node:fs/promises';
import { dirname, isAbsolute, join } from 'node:path';
import type { Environment } from '../../support/context.ts';
import { isWithin, realPath, statIfThere } from '../paths.ts';
import { localRepositoryOf, mavenSettings } from './maven-settings.ts';

// A command that sets MAVEN_OPTS would otherwise send Maven to the user's own home. Offline, `file:` is off by default.
const MAVEN_RC = `case $HOME in *' '*) ;; *) MAVEN_OPTS="-Duser.home=$HOME \${MAVEN_OPTS-}" ;; esac
MAVEN_OPTS="-Daether.offline.protocols=file \${MAVEN_OPTS-}"
`;

export interface DownloadCaches {
  /** To be readable in the sandbox. */
  folders: string[];
  /** Contents by path in a home. */
  files: Record<string, string>;
  variables: Record<string, string>;
}

export async function findDownloadCaches(home: string, env: Environment, hidden: string[]): Promise<DownloadCaches> {
  const usable = (path: string): string | undefined =>
    isAbsolute(path) && statIfThere(path)?.isDirectory() && !hidden.some((folder) => isWithin(realPath(path), folder))
      ? path
      : undefined;
  const given = await readFile(join(home, '.m2/settings.xml'), 'utf8').catch(() => '');
  const maven = usable(localRepositoryOf(given, home) ?? join(home, '.m2/repository'));
  const gradle = usable(join(env.GRADLE_USER_HOME ?? join(home, '.gradle'), 'caches/modules-2'));
  const nuget = usable(env.NUGET_PACKAGES ?? join(home, '.nuget/packages'));
  const settings = mavenSettings(given, maven);
  return {
    folders: [maven, gradle, nuget].filter((folder) => folder !== undefined),
    files: { '.mavenrc': MAVEN_RC, ...(settings && { '.m2/settings.xml': settings }) },
    variables: {
      ...(gradle && { GRADLE_RO_DEP_CACHE: dirname(gradle) }),
      ...(nuget && { NUGET_FALLBACK_PACKAGES: nuget }),
    },
  };
}
