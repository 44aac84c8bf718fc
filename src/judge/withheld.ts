// What the project's own run would have had and ours did not, and whether a failure could be down to that.
import { readFile, stat } from 'node:fs/promises';
import { join, posix } from 'node:path';
import { VENDOR_KEY_NAMES } from '../agents/vendors.ts';
import { treeReader } from '../git/tree-reader.ts';
import { statIfThere } from '../process/paths.ts';
import { hintsAtTests, isCodePath } from '../roles/names.ts';
import { namesFile, namesFolderOf, type Reference } from '../roles/references.ts';
import type { Problem } from '../support/errors.ts';
import { listSome } from '../support/text.ts';
import type { WithheldVariable } from '../workspace/variables.ts';
import type { Workspace } from '../workspace/workspace.ts';
import { openReach, type ReachedFile } from './reach.ts';
import type { TestCase } from './runners/types.ts';

/** How systems and runtimes say that something is not there or not allowed. */
export const SOMETHING_MISSING =
  /\b(ENOENT|EACCES|EROFS|ECONNREFUSED|ENOTFOUND|EAI_AGAIN|ENETUNREACH|ERR_MODULE_NOT_FOUND|ModuleNotFoundError|PackageNotFoundError|NoClassDefFoundError|LoadError)\b|no such (file or directory|host)|cannot find (module|package)|no module named|(command|executable file|sh: .*:) not found|connection refused|permission denied|read-only file system|name resolution|could not resolve|could not be resolved|error while loading shared/i;
const ENV_FILE = /(^|\/)\.env[^/]*$|\.env$/;
const SKIPPING = /skip|pending|runIf|assume|EnabledIf|\b(describe|it|test) *:|\? *(describe|it|test)\b/i;
const ASKS_FOR_HOME = /home_?dir|expanduser|\.home\b|\bHOME\b|~\//i;
const LFS_POINTER = 'version https://git-lfs.github.com/spec/';

const WHY: Record<WithheldVariable['why'], string> = {
  secret: 'looks like a secret',
  'own-machine': 'may point at real data on this machine',
  outside: 'points outside the checkout',
  new: 'is named in no file of the base commit',
};

/** `message` is a noun phrase, such as "the variable A, which was withheld". */
export type Suspect = Problem;

export interface Withheld {
  /** What was withheld that this failure mentions, or that the code behind it reads. */
  behind(test: Pick<TestCase, 'file' | 'failure'>): Promise<Suspect[]>;
  /** What was withheld that a text mentions. */
  namedIn(text: string): Suspect[];
  /** What was withheld that this test's skip depends on. */
  behindSkip(test: TestCase): Promise<Suspect[]>;
}

/** `loadedFirst` are the files that the command runs before any test. */
export async function openWithheld(
  workspace: Workspace,
  tree: string,
  loadedFirst: ReadonlySet<string>,
  command = workspace.commands.test ?? '',
): Promise<Withheld> {
  const { store, variables, checkout = '' } = workspace;
  const [reach, localFiles] = await Promise.all([openReach(store, tree, loadedFirst), workspace.listWithheldFiles()]);
  const reader = treeReader(store, tree);
  const usesLfs = (await reader.search(['filter=lfs'], ['.gitattributes', '*/.gitattributes'])).length > 0;
  const pointers = usesLfs ? await reader.search([LFS_POINTER], []) : [];
  const envKeys = new Map(
    await Promise.all(
      localFiles
        .filter((path) => ENV_FILE.test(path))
        .map(async (path) => [path, await keysIn(join(checkout, path))] as const),
    ),
  );

  const namedIn = (text: string): Suspect[] => [
    ...variables.withheld.filter(({ name }) => mentions(text, name)).map(variableSuspect),
    ...variables.unnamed.filter((name) => name.includes('_') && mentions(text, name)).map(unnamedSuspect),
    ...localFiles.filter((path) => !isInstall(path) && mentionsPath(text, path)).map(fileSuspect),
  ];
  const readBy = async (file: string | undefined): Promise<Suspect[]> => {
    const reached = await reach.from(file);
    const texts = [command, ...[...reached.values()].map(({ text }) => text)];
    const references = [...reached.values()].flatMap((each) => each.references);
    const loadsEnvFile = (keys: string[]): boolean =>
      texts.some((text) => /dotenv|--env-file/i.test(text) || keys.some((key) => mentions(text, key)));
    const isUsed = (path: string): boolean =>
      references.some((reference) => leadsTo(reference, path)) ||
      (envKeys.has(path) && loadsEnvFile(envKeys.get(path) ?? []));
    const pointer = pointers.find(
      (path) => isUsed(path) || references.some((reference) => namesFolderOf(reference, path)),
    );
    return [
      ...variables.withheld
        .filter(({ name, readers }) => mentions(command, name) || readers.some((path) => reached.has(path)))
        .map(variableSuspect),
      ...variables.unnamed
        .filter((name) => name.includes('_') && texts.some((text) => holdsPrefixOf(text, name)))
        .map(unnamedSuspect),
      ...localFiles.filter(isUsed).map(fileSuspect),
      ...findHomeFiles(reached.values(), workspace.arena.context.env.HOME),
      ...(pointer === undefined ? [] : [pointerSuspect(pointer)]),
    ];
  };

  const byFile = new Map<string | undefined, Suspect[]>();
  return {
    namedIn,
    async behind({ file, failure }) {
      const read = byFile.get(file) ?? (await readBy(file));
      byFile.set(file, read);
      const suspects = [...namedIn(failure?.detail ?? failure?.message ?? ''), ...read];
      return [...new Map(suspects.map((suspect) => [suspect.message, suspect])).values()];
    },
    async behindSkip({ file }) {
      const candidates = wantedVariables(workspace);
      const files = localFiles.filter((path) => !isInstall(path));
      if (candidates.length + files.length === 0 || file === undefined) return [];
      const own = [...(await reach.from(file))].filter(
        ([path]) => isCodePath(path) && (path === file || hintsAtTests(path)),
      );
      const skipsFor = (isNamed: (line: string) => boolean): boolean =>
        own.some(([, reached]) => skipsOn(reached, isNamed));
      return [
        ...candidates.filter(({ name }) => skipsFor((line) => mentions(line, name))).map(variableSuspect),
        ...files.filter((path) => skipsFor((line) => mentionsPath(line, path))).map(fileSuspect),
      ];
    },
  };
}

/** The job holds the model providers' keys for the agents, and tests that would spend money with them are meant to skip. */
function wantedVariables({ variables }: Workspace): WithheldVariable[] {
  return variables.withheld.filter(({ name, readers }) => readers.length > 0 && !VENDOR_KEY_NAMES.includes(name));
}

/** Which variables the tests get without being asked for, and which they seem to want and do not get. */
export function describeVariables(workspace: Workspace): string[] {
  const { passed } = workspace.variables;
  const wanted = wantedVariables(workspace).map(({ name }) => name);
  const own = passed.filter((name) => !/^(GITHUB|RUNNER)_/.test(name));
  return [
    ...(own.length > 0 ? [`The job's variables that the repository names were passed on: ${listSome(own, 10)}.`] : []),
    ...(wanted.length > 0
      ? [
          `Withheld from the tests, although the repository reads them: ${listSome(wanted, 10)}. To pass one on, name it in test_env.`,
        ]
      : []),
  ];
}

function variableSuspect({ name, why }: WithheldVariable): Suspect {
  return {
    message: `the variable ${name}, which was withheld because it ${WHY[why]}`,
    remedy: `Name ${name} in test_env if the tests may have it.`,
  };
}

function unnamedSuspect(name: string): Suspect {
  return variableSuspect({ name, why: 'new', readers: [] });
}

function pointerSuspect(path: string): Suspect {
  return {
    message: `${path}, which is only a Git LFS pointer here`,
    remedy: 'Leave the tests that need it out of test_command.',
  };
}

function fileSuspect(path: string): Suspect {
  return {
    message: `${path}, which the checkout has and git does not track`,
    remedy: `Have setup_command make ${path}, or list it in copy_files.`,
  };
}

/** Stack traces are full of these, wherever the packages came from. */
function isInstall(path: string): boolean {
  return /(^|\/)(node_modules|\.?venv|__pycache__|tmp)$/.test(path);
}

function mentions(text: string, name: string): boolean {
  // Settings libraries turn DATABASE_URL into database_url.
  return new RegExp(String.raw`\b${name}\b`, name.includes('_') ? 'i' : '').test(text);
}

/** Settings libraries read APP_RATE when they are given the prefix `APP_`. */
function holdsPrefixOf(text: string, name: string): boolean {
  const prefix = name.slice(0, name.indexOf('_'));
  const spelt = new RegExp(String.raw`['"\x60]${prefix}_(['"{%]|\$\{)|prefix\W{1,4}['"]${prefix}['"]`, 'i');
  return /env/i.test(text) && spelt.test(text);
}

/** Commands get a private home, which lacks what the user keeps in theirs. */
function findHomeFiles(reached: Iterable<ReachedFile>, home: string | undefined): Suspect[] {
  const wanted = [...reached].filter(({ text }) => ASKS_FOR_HOME.test(text)).flatMap(({ references }) => references);
  const paths = wanted.filter(({ anchored, isImport }) => !anchored && !isImport).map(({ target }) => target);
  return [...new Set(paths)]
    .filter((path) => home !== undefined && statIfThere(join(home, path))?.isFile())
    .map((path) => ({
      message: `~/${path}, since tests get a home of their own`,
      remedy: `Have setup_command write ~/${path}.`,
    }));
}

function mentionsPath(text: string, path: string): boolean {
  const name = posix.basename(path).replace(/\W/g, '\\$&');
  return new RegExp(name.includes('.') ? String.raw`(^|[\s'"/])${name}(?![\w.])` : `/${name}\\b|\\b${name}/`).test(
    text,
  );
}

/** A local path may be a folder, and a reference may lead into it. */
function leadsTo(reference: Reference, path: string): boolean {
  const inside = `${reference.target}/`;
  return (
    namesFile(reference, path) ||
    inside.startsWith(`${path}/`) ||
    (!reference.anchored && !reference.isImport && inside.startsWith(`${posix.basename(path)}/`))
  );
}

/** The thing is named beside a skip, or is put in a constant that is. */
function skipsOn({ text }: ReachedFile, isNamed: (line: string) => boolean): boolean {
  const lines = text.split('\n');
  const holders = lines.filter(isNamed).flatMap((line) => /(\w+)\s*:?=[^=]/.exec(line)?.[1] ?? []);
  const decides = (line: string): boolean => isNamed(line) || holders.some((holder) => mentions(line, holder));
  return lines.some(
    (line, index) => SKIPPING.test(line) && lines.slice(Math.max(0, index - 1), index + 2).some(decides),
  );
}

/** Only the names are kept. */
async function keysIn(path: string): Promise<string[]> {
  const isFile = (await stat(path).catch(() => undefined))?.isFile();
  const text = isFile ? await readFile(path, 'utf8').catch(() => '') : '';
  return [...text.matchAll(/^(?:export )?([A-Za-z_]\w*)=/gm)].map(([, key = '']) => key);
}
