// What the project's own run would have had and ours did not, and whether a failure could be down to that.
import { readFile } from 'node:fs/promises';
import { join, posix } from 'node:path';
import { treeReader } from '../../git/tree-reader.ts';
import { statIfThere } from '../../process/paths.ts';
import { hintsAtTests, isCodePath } from '../../roles/names.ts';
import { namesFile, namesFolderOf, type Reference } from '../../roles/references.ts';
import type { Problem } from '../../support/errors.ts';
import type { WithheldVariable } from '../../workspace/variables.ts';
import type { Workspace } from '../../workspace/workspace.ts';
import { holdsPrefixOf, mentions, mentionsPath, skipsOn } from './mentions.ts';
import { openReach, type ReachedFile } from './reach.ts';
import type { TestCase } from '../runners/types.ts';
import { wantedVariables } from './variable-notes.ts';

/** How systems and runtimes say that something is not there or not allowed. */
export const SOMETHING_MISSING =
  /\b(ENOENT|EACCES|EROFS|ECONNREFUSED|ENOTFOUND|EAI_AGAIN|ENETUNREACH|ERR_MODULE_NOT_FOUND|ModuleNotFoundError|PackageNotFoundError|NoClassDefFoundError|LoadError)\b|no such (file or directory|host)|cannot find (module|package)|no module named|(command|executable file|sh: .*:) not found|connection refused|permission denied|read-only file system|name resolution|could not resolve|could not be resolved|error while loading shared/i;
const ENV_FILE = /(^|\/)\.env[^/]*$|\.env$/;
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
  const ownFiles = localFiles.filter((path) => !isInstall(path));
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
    ...ownFiles.filter((path) => mentionsPath(text, path)).map(fileSuspect),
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
      const suspects = [...namedIn(messageOf({ failure })), ...read];
      return [...new Map(suspects.map((suspect) => [suspect.message, suspect])).values()];
    },
    async behindSkip({ file }) {
      const candidates = wantedVariables(workspace);
      if (candidates.length + ownFiles.length === 0 || file === undefined) return [];
      const own = [...(await reach.from(file))].filter(
        ([path]) => isCodePath(path) && (path === file || hintsAtTests(path)),
      );
      const skipsFor = (isNamed: (line: string) => boolean): boolean =>
        own.some(([, { text }]) => skipsOn(text, isNamed));
      return [
        ...candidates.filter(({ name }) => skipsFor((line) => mentions(line, name))).map(variableSuspect),
        ...ownFiles.filter((path) => skipsFor((line) => mentionsPath(line, path))).map(fileSuspect),
      ];
    },
  };
}

export function messageOf({ failure }: Pick<TestCase, 'failure'>): string {
  return failure?.detail ?? failure?.message ?? '';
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

/** A local path may be a folder, and a reference may lead into it. */
function leadsTo(reference: Reference, path: string): boolean {
  const inside = `${reference.target}/`;
  return (
    namesFile(reference, path) ||
    inside.startsWith(`${path}/`) ||
    (!reference.anchored && !reference.isImport && inside.startsWith(`${posix.basename(path)}/`))
  );
}

/** Only the names are kept. */
async function keysIn(path: string): Promise<string[]> {
  const text = statIfThere(path)?.isFile() ? await readFile(path, 'utf8').catch(() => '') : '';
  return [...text.matchAll(/^(?:export )?([A-Za-z_]\w*)=/gm)].map(([, key = '']) => key);
}
