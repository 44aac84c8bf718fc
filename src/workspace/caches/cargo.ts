// Cargo goes by file times, and cannot know all that a build script or a macro reads. So the project's own crates are
// always compiled again, helped by rustc's incremental cache, which goes by content.
import { basename, dirname, join } from 'node:path';
import { parse as parseToml } from 'smol-toml';
import * as z from 'zod';
import { expandPattern } from '../../process/paths.ts';
import { plainStatus, readPlain } from './plain-paths.ts';
import type { Cache, SeedingRun } from './types.ts';

const PROFILES = ['target/*', 'target/*/*'];
const CONFIGURATION = /(^|\/)\.cargo\//;

const lockSchema = z.object({ package: z.array(z.object({ name: z.string(), source: z.string().optional() })) });
const manifestSchema = z.object({ package: z.object({ name: z.string() }) });

export function findCargoCaches(run: SeedingRun): Cache[] {
  const { directory, files } = run;
  const projects = files.filter((path) => basename(path) === 'Cargo.toml').map(dirname);
  return projects.flatMap((project) => {
    const profiles = PROFILES.flatMap((pattern) => expandPattern(join(directory, project), `${pattern}/.fingerprint`));
    if (profiles.length === 0) return [];
    const fetched = fetchedCrates(run, project, projects);
    const isOfFetched = (path: string): boolean => fetched.has(/^([^/]+)-[\da-f]{16}(\/|$)/.exec(path)?.[1] ?? '');
    // The programs at the top of a profile stay behind, or a test could start one whose source is gone.
    const folders = { '.fingerprint': isOfFetched, build: isOfFetched, deps: isLibrary, incremental: undefined };
    return profiles.flatMap((marker) =>
      Object.entries(folders).map(([name, keeps]): Cache => ({
        root: 'directory',
        paths: [join(project, dirname(marker), name)].filter((path) => plainStatus(directory, path)),
        keeps,
        holdsDespite: ({ changes }) => !changes.some(({ path }) => CONFIGURATION.test(path)),
      })),
    );
  });
}

function isLibrary(path: string): boolean {
  return /\.(rlib|rmeta|so|dylib|a|d)$/.test(path);
}

/** The names of the crates that come from outside the tree. A vendored one can be edited, and so does not. */
function fetchedCrates({ directory }: SeedingRun, project: string, projects: string[]): Set<string> {
  const read = (folder: string, name: string): unknown => {
    try {
      return parseToml(readPlain(directory, join(folder, name)));
    } catch {
      return undefined;
    }
  };
  const locked = lockSchema.safeParse(read(project, 'Cargo.lock')).data?.package ?? [];
  const own = new Set([
    ...locked.filter(({ source }) => source === undefined).map(({ name }) => name),
    ...projects.map((folder) => manifestSchema.safeParse(read(folder, 'Cargo.toml')).data?.package.name),
  ]);
  return new Set(locked.map(({ name }) => name).filter((name) => !own.has(name)));
}
