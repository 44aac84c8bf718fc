// The parser, with zod and yaml, is loaded only once there is a file to parse: most of a gate's time is start-up.
import { posix } from 'node:path';
import { readObjects } from '../git/objects.ts';
import { runGit, type Repository } from '../git/run.ts';
import { PatchraceError } from '../support/errors.ts';
import { readInput } from '../support/input.ts';
import { fileTooLarge, MAX_FILE_BYTES } from './limits.ts';
import type { Settings, TaskFile } from './schema.ts';

export const DEFAULT_CONFIG_PATH = '.github/patchrace.yml';
/** The default, and the other spelling that GitHub accepts for the files beside it. */
export const DEFAULT_CONFIG_PATHS = [DEFAULT_CONFIG_PATH, '.github/patchrace.yaml'];

type Warn = (message: string) => void;

interface BaseSettings {
  settings: Settings;
  notes: string[];
}

interface BaseSettingsOptions {
  base: string;
  head: string;
  path?: string;
  /** Throws for what the schema cannot know to be wrong, such as a rule's name. */
  check?: (settings: Settings) => Promise<void>;
}

interface CommittedFile {
  path: string;
  id: string;
  size: number;
}

export async function readSettingsFile(path: string, warn?: Warn): Promise<Settings> {
  const bytes = await readInput(path, MAX_FILE_BYTES, () => fileTooLarge(path));
  return (await import('./parse.ts')).parseSettings(bytes, path, warn);
}

export async function readTaskFile(path: string, warn?: Warn): Promise<TaskFile> {
  const bytes = await readInput(path, MAX_FILE_BYTES, () => fileTooLarge(path));
  return (await import('./parse.ts')).parseTaskFile(bytes, path, warn);
}

/** A change does not judge itself: the settings are the base commit's, and its own copy is only checked. */
export async function readBaseSettings(
  repository: Repository,
  { base, head, path = DEFAULT_CONFIG_PATH, check }: BaseSettingsOptions,
): Promise<BaseSettings> {
  const wanted = posix.normalize(path.replaceAll('\\', '/'));
  if (/^(\/|\.\.\/)|[\r\n]/.test(wanted)) {
    throw new PatchraceError(`The settings file ${path} is outside the repository.`, 'Give its path from the top.');
  }
  const isDefault = wanted === DEFAULT_CONFIG_PATH;
  const [inForce, proposed] = await findFiles(repository, [base, head], isDefault ? DEFAULT_CONFIG_PATHS : [wanted]);
  if (inForce === undefined && proposed === undefined && !isDefault) {
    throw new PatchraceError(`The settings file ${path} does not exist.`, 'Check the path, and that it is committed.');
  }

  const notes: string[] = [];
  const parse = async (file: CommittedFile): Promise<Settings> => {
    const settings = await parseCommitted(repository, file, (note) => notes.push(note));
    await check?.(settings);
    return settings;
  };
  const current = inForce && (await orProblem(parse(inForce)));
  const isChanged = inForce?.id !== proposed?.id;
  const next = isChanged && proposed ? await orProblem(parse(proposed)) : undefined;
  if (current instanceof PatchraceError) {
    // Were a broken file always fatal, a required gate would block the change that mends it.
    if (!isChanged || next instanceof PatchraceError) throw current;
    notes.push(`The base commit's settings are invalid, so defaults were used. ${current.problem.message}`);
  }
  if (next instanceof PatchraceError) {
    notes.push(`This change's settings file is invalid, and will stop every run once it is merged. ${next.message}`);
  } else if (isChanged) {
    notes.push(describeEdit(inForce, proposed));
  }
  return { settings: current instanceof PatchraceError ? {} : (current ?? {}), notes };
}

function describeEdit(inForce: CommittedFile | undefined, proposed: CommittedFile | undefined): string {
  const after = 'That applies after the merge;';
  if (inForce === undefined)
    return `This change adds ${proposed?.path ?? ''}, which is valid. ${after} this run did not use it.`;
  const edit = proposed === undefined ? `removes ${inForce.path}` : `edits ${proposed.path}, which is valid`;
  return `This change ${edit}. ${after} this run used the base commit's settings.`;
}

async function orProblem(parsing: Promise<Settings>): Promise<Settings | PatchraceError> {
  try {
    return await parsing;
  } catch (error) {
    if (error instanceof PatchraceError) return error;
    throw error;
  }
}

/** For each tree, the first of the paths that it holds. Sizes come first, so that a huge file is never read. */
async function findFiles(
  repository: Repository,
  trees: string[],
  paths: string[],
): Promise<(CommittedFile | undefined)[]> {
  if (!(await Promise.all(trees.map((tree) => mayHold(repository, tree, paths)))).includes(true)) return [];
  const input = trees.flatMap((tree) => paths.map((path) => `${tree}:${path}\n`)).join('');
  const answers = (await runGit(repository, ['cat-file', '--batch-check'], { input })).stdout.toString().split('\n');
  return trees.map(
    () =>
      answers.splice(0, paths.length).flatMap((answer, index) => {
        const [, id, size] = /^([\da-f]+) blob (\d+)$/.exec(answer) ?? [];
        return id === undefined ? [] : [{ path: paths[index] ?? '', id, size: Number(size) }];
      })[0],
  );
}

/** A look into their folders, which needs no git process of its own where the reader is shared. */
async function mayHold(repository: Repository, tree: string, paths: string[]): Promise<boolean> {
  // With its final slash a folder's name fits no file, which might be huge.
  const folders = new Set(paths.map((path) => path.slice(0, path.lastIndexOf('/') + 1)));
  const listings = await readObjects(repository, tree, [...folders], 'tree');
  return listings.some(({ content }) => paths.some((path) => content.includes(` ${posix.basename(path)}\0`)));
}

async function parseCommitted(
  repository: Repository,
  { path, id, size }: CommittedFile,
  warn: Warn,
): Promise<Settings> {
  if (size > MAX_FILE_BYTES) throw fileTooLarge(path);
  const [{ stdout }, { parseSettings }] = await Promise.all([
    runGit(repository, ['cat-file', 'blob', id]),
    import('./parse.ts'),
  ]);
  return parseSettings(stdout, path, warn);
}
