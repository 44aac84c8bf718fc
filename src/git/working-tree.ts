import { existsSync } from 'node:fs';
import { copyFile, stat, utimes } from 'node:fs/promises';
import type { Environment } from '../support/context.ts';
import { MAX_DIFF_FILES, tooManyFiles } from './diff-limits.ts';
import { git, gitFields, runGit, type Repository } from './run.ts';
import type { Overlay } from './working-tree-overlay.ts';

/** The user's config that decides which files git would commit, and with which line ends. */
const HONOURED = '^(core\\.(autocrlf|eol|excludesfile|attributesfile)|filter\\..*\\.(clean|process))$';
/** Where git finds the user's default ignore and attributes files. */
const HOME_VARIABLES = ['HOME', 'USERPROFILE', 'XDG_CONFIG_HOME'];
const CONFIG_VARIABLES = [...HOME_VARIABLES, 'GIT_CONFIG_GLOBAL', 'GIT_CONFIG_SYSTEM', 'GIT_CONFIG_NOSYSTEM'];

interface Snapshot {
  tree: string;
  /** Changed files that a filter such as Git LFS would rewrite. No filter is run, so they stand as last staged. */
  filtered: string[];
}

/** Paths stay bytes, held as Latin-1, since they need not be UTF-8. */
type RunOnPaths = (args: string[], paths?: string[]) => Promise<string[]>;

/** What `git add --all` would commit, as a tree that only the overlay holds. */
export async function snapshotWorkingTree({ repository, index, userIndex }: Overlay): Promise<Snapshot> {
  const [config] = await Promise.all([readUserConfig(repository), copyIndex(userIndex, index)]);
  const filters = [...config.keys()].flatMap((key) => /^filter\.(.*)\.\w+$/.exec(key)?.slice(1) ?? []);
  const options = [
    ...[...config].map(([key, value]) => `${key}=${key.startsWith('filter.') ? '' : value}`),
    ...filters.map((name) => `filter.${name}.required=false`),
    'core.safecrlf=false',
  ].flatMap((setting) => ['-c', setting]);
  const env = userVariables(repository, HOME_VARIABLES);
  const run: RunOnPaths = async (args, paths = []) => {
    const input = Buffer.from(paths.map((path) => `${path}\0`).join(''), 'latin1');
    const { stdout } = await runGit(repository, [...options, ...args], { input, env });
    return stdout.toString('latin1').split('\0').slice(0, -1);
  };

  const { changed, deleted } = await listUnstaged(run);
  const filtered = filters.length === 0 ? new Set<string>() : await findFiltered(run, changed, filters);
  const staged = changed.filter((path) => !filtered.has(path));
  if (deleted.length > 0) await run(['update-index', '--force-remove', '-z', '--stdin'], deleted);
  if (staged.length > 0) await run(['update-index', '--add', '--remove', '-z', '--stdin'], staged);
  return {
    tree: await git(repository, [...options, 'write-tree'], { env }),
    filtered: [...filtered].map((path) => Buffer.from(path, 'latin1').toString()),
  };
}

async function listUnstaged(run: RunOnPaths): Promise<{ changed: string[]; deleted: string[] }> {
  const status = ['status', '--porcelain', '-z', '--no-renames', '--untracked-files=all', '--ignore-submodules=dirty'];
  // The second letter compares the file with the index. A trailing slash marks another repository.
  const rows = (await run(status)).filter((row) => row[1] !== ' ' && !row.endsWith('/'));
  const isDeleted = (row: string): boolean => /^[^UD]D/.test(row);
  const changed = rows.filter((row) => !isDeleted(row)).map((row) => row.slice(3));
  if (changed.length > MAX_DIFF_FILES) throw tooManyFiles();
  return { changed, deleted: rows.filter(isDeleted).map((row) => row.slice(3)) };
}

async function findFiltered(run: RunOnPaths, paths: string[], filters: string[]): Promise<Set<string>> {
  // Three fields for each path: the path, the attribute and its value.
  const fields = await run(['check-attr', '-z', '--stdin', 'filter'], paths);
  return new Set(paths.filter((_, position) => filters.includes(fields[position * 3 + 2] ?? '')));
}

/** Git rereads a file that is no older than the index, so the copy keeps the index's time. */
async function copyIndex(from: string, to: string): Promise<void> {
  if (!existsSync(from)) return;
  const { atime, mtimeMs } = await stat(from);
  await copyFile(from, to);
  await utimes(to, atime, Math.floor(mtimeMs / 1000));
}

async function readUserConfig(repository: Repository): Promise<Map<string, string>> {
  const env = userVariables(repository, CONFIG_VARIABLES);
  const args = ['config', '-z', '--show-scope', '--get-regexp', HONOURED];
  const fields = await gitFields(repository, args, { env, allowExit: [1] });
  const config = new Map<string, string>();
  for (let field = 0; field < fields.length; field += 2) {
    const [key = '', value = 'true'] = (fields[field + 1] ?? '').split('\n');
    // That scope holds our own overrides.
    if (fields[field] !== 'command') config.set(key, value);
  }
  return config;
}

function userVariables({ env }: Repository, names: string[]): Environment {
  return Object.fromEntries(names.map((name) => [name, env[name]]));
}
