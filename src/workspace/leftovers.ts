// What an agent leaves that is no part of its work: environments, caches and logs, known by what they hold.
import { closeSync, constants, openSync, readSync } from 'node:fs';
import { join, posix } from 'node:path';
import { hintsAtTests, isCodePath, isProsePath, parentsOf } from '../roles/names.ts';
import { groupBy } from '../support/groups.ts';
import { escapeRegExp } from '../support/text.ts';

/** The file that a tool puts in a folder which is its own. The first group is that folder. */
const OWNED_FOLDER =
  /^(?:(.*?)\/)??(pyvenv\.cfg|conda-meta\/history|CACHEDIR\.TAG|CMakeCache\.txt|\.rustc_info\.json|[^/]+\.dist-info\/(RECORD|METADATA)|\.package-lock\.json|\.modules\.yaml|\.yarn-integrity|_cacache\/.+|trim\.txt|cache\/download\/.+|specifications\/[^/]+\.gemspec|composer\/installed\.json)$/;
/** Folders that carry no such mark. */
const UNMARKED_FOLDER =
  /^(.*?(^|\/)(node_modules|\.venv|__pycache__|\.nyc_output|\.(pytest|mypy|ruff)_cache|[^/]+\.egg-info))\//;
const ENVIRONMENT_PART = /^(pyvenv\.cfg|lib64|bin\/(activate|python|pip)[^/]*|(lib|include)\/python[\d.]+)(?=\/|$)/i;
const CACHE_FILE = /\.(py[co]|tsbuildinfo)$|(^|\/)(\.coverage(\.[^/]+)?|\.[^/]*cache[^/]*|[\da-f]{16,}[^/]*)$/;
const CACHE_FOLDER = /(^|[._-])caches?([._-]|$)|^\..*cache/i;
const LOG_NAME = /\.log(\.\d+)?$|(^|\/)nohup\.out$/;
const LOG_LINE =
  /^\W{0,3}(\d{4}[-/]\d\d[-/]\d\d[T ]|\w{3} +\d+ )?\d\d:\d\d:\d\d|^\W{0,3}(TRACE|DEBUG|INFO|WARN(ING)?|ERROR)\b|^\{"(level|time\w*)":/;
/** Formats whose lines may rightly begin with a time or a level. */
const TIMED_DATA = /\.([ct]sv|srt|vtt|json|ya?ml|toml|ini|cfg|conf|properties|env)$/;
const RUNNER_OUTPUT =
  /^(TAP version \d+|=+ test session starts =+|Ran \d+ tests? in [\d.]+s|(# |ℹ )duration_ms [\d.]+|Test Suites: .*total|\s+\d+ passing \(\d+m?s\)|test result: (ok|FAILED)\..*|(ok|FAIL)\s+\S+\s+[\d.]+s)$/m;
const SAMPLE_BYTES = 2 ** 14;
const LARGEST_FIXTURE = 50;

export interface LeftoverSearch {
  directory: string;
  /** The files that are new and not ignored. */
  added: string[];
  /** The tracked files that were changed. */
  changed: string[];
  trackedFolders: ReadonlySet<string>;
  /** The files and folders that the project's own tests and lint were seen to write. */
  byProducts: ReadonlySet<string>;
}

/** For each added file that is a leftover, the file or folder to name for it. */
export function findLeftovers({
  directory,
  added,
  changed,
  trackedFolders,
  byProducts,
}: LeftoverSearch): Map<string, string> {
  const marks = added.map((path) => OWNED_FOLDER.exec(path)).filter((match) => match !== null);
  const owned = new Set(marks.map((match) => match[1] ?? '.'));
  const holdsCode = new Set(added.filter(isCodePath).flatMap(parentsOf));
  const isNew = (folder: string): boolean => !trackedFolders.has(folder);

  const inToolFolder = (path: string): string | undefined => {
    const folder = parentsOf(path).findLast((parent) => owned.has(parent) && isNew(parent));
    const shared = parentsOf(path).find((parent) => owned.has(parent));
    // `python -m venv .` mixes an environment with the project.
    const part = shared === undefined ? undefined : ENVIRONMENT_PART.exec(posix.relative(shared, path))?.[0];
    return folder ?? UNMARKED_FOLDER.exec(path)?.[1] ?? (part && posix.join(shared ?? '.', part));
  };
  const asCacheOrLog = (path: string): string | undefined => {
    if (isCodePath(path) || isProsePath(path)) return undefined;
    const isCache = (parent: string): boolean =>
      isNew(parent) && !holdsCode.has(parent) && (byProducts.has(parent) || CACHE_FOLDER.test(posix.basename(parent)));
    const folder = parentsOf(path).findLast(isCache);
    if (folder !== undefined || CACHE_FILE.test(path) || LOG_NAME.test(path)) return folder ?? path;
    const text = sample(join(directory, path));
    const isHiddenState = text.includes('\0') && path.split('/').some((name) => name.startsWith('.'));
    return isHiddenState || (!TIMED_DATA.test(path) && readsAsLog(text)) ? path : undefined;
  };

  const found = new Map<string, string>();
  for (const path of added) {
    const name = byProducts.has(path) ? path : (inToolFolder(path) ?? asCacheOrLog(path));
    if (name !== undefined) found.set(path, name);
  }
  // A new folder that holds nothing but leftovers and empty markers is some tool's.
  const outermost = (path: string): string => parentsOf(path).findLast(isNew) ?? '';
  for (const [folder, paths] of groupBy(added, outermost)) {
    const [litter, rest] = [paths.filter((path) => found.has(path)), paths.filter((path) => !found.has(path))];
    if (folder === '' || rest.length === 0 || litter.length < rest.length) continue;
    if (rest.every((path) => sample(join(directory, path)).trim() === '' && !isCodePath(path)))
      for (const path of paths) found.set(path, folder);
  }
  const work = [...changed, ...added.filter((path) => !found.has(path))];
  for (const path of findFixtures(found, work, directory)) if (!byProducts.has(path)) found.delete(path);
  return found;
}

/** A test may need a log or a make-believe environment as its input. It then names it, or keeps it with its data. */
function findFixtures(found: Map<string, string>, work: string[], directory: string): string[] {
  const tests = found.size === 0 ? [] : work.filter((path) => isCodePath(path) && hintsAtTests(path));
  const testText = tests.map((path) => sample(join(directory, path), 2 ** 20)).join('\n');
  const groups = groupBy(found.keys(), (path) => found.get(path) ?? path);
  const isWanted = (name: string): boolean =>
    /(^|\/)_*(fixtures?|testdata|golden)_*\//.test(name) ||
    new RegExp(`['"\`/]${escapeRegExp(posix.basename(name))}['"\`/]`).test(testText);
  return [...groups].flatMap(([name, paths]) =>
    paths.length <= LARGEST_FIXTURE && !name.endsWith('__pycache__') && isWanted(name) ? paths : [],
  );
}

function readsAsLog(text: string): boolean {
  const lines = text.split('\n').filter((line) => line.trim() !== '');
  return RUNNER_OUTPUT.test(text) || lines.filter((line) => LOG_LINE.test(line)).length > lines.length / 2;
}

/** The start of a file, or nothing for a link. */
function sample(path: string, bytes = SAMPLE_BYTES): string {
  try {
    const file = openSync(path, constants.O_RDONLY | constants.O_NOFOLLOW | constants.O_NONBLOCK);
    try {
      const buffer = Buffer.alloc(bytes);
      return buffer.toString('utf8', 0, readSync(file, buffer));
    } finally {
      closeSync(file);
    }
  } catch {
    return '';
  }
}
