import { existsSync } from 'node:fs';
import { copyFile, stat, utimes } from 'node:fs/promises';
import { MAX_DIFF_FILES, tooManyFiles } from './diff-limits.ts';
import { git, gitFields, runGit, type Repository } from './run.ts';
import type { Overlay } from './working-tree-overlay.ts';

/** The user's config that decides which files git would commit, and with which line ends. */
const HONOURED = '^(core\\.(autocrlf|eol|excludesfile|attributesfile)|filter\\..*\\.(clean|process))$';
const CONFIG_LOCATIONS = [
  'HOME',
  'USERPROFILE',
  'XDG_CONFIG_HOME',
  'GIT_CONFIG_GLOBAL',
  'GIT_CONFIG_SYSTEM',
  'GIT_CONFIG_NOSYSTEM',
];

interface Snapshot {
  tree: string;
  /** Changed files that a filter such as Git LFS would rewrite. No filter is run, so they stand as last staged. */
  filtered: string[];
}

/** What `git add --all` would commit, as a tree that only the overlay holds. */
export async function snapshotWorkingTree({ repository, index, userIndex }: Overlay): Promise<Snapshot> {
  const [config] = await Promise.all([readUserConfig(repository), copyIndex(userIndex, index)]);
  const filters = [...config.keys()].flatMap((key) => /^filter\.(.*)\.\w+$/.exec(key)?.slice(1) ?? []);
  const options = [
    ...[...config].map(([key, value]) => `${key}=${key.startsWith('filter.') ? '' : value}`),
    ...filters.map((name) => `filter.${name}.required=false`),
    'core.safecrlf=false',
  ].flatMap((setting) => ['-c', setting]);
  // Paths stay bytes, held as Latin-1, since they need not be UTF-8.
  const runOnPaths = async (args: string[], paths: string[] = []): Promise<string[]> => {
    const input = Buffer.from(paths.map((path) => `${path}\0`).join(''), 'latin1');
    const { stdout } = await runGit(repository, [...options, ...args], { input, env: homeOf(repository) });
    return stdout.toString('latin1').split('\0').slice(0, -1);
  };

  const listed = await runOnPaths(['ls-files', '-z', '--modified', '--others', '--exclude-standard']);
  // A trailing slash marks another repository, which is no part of this one's work.
  const changed = new Set(listed.filter((path) => !path.endsWith('/')));
  if (changed.size > MAX_DIFF_FILES) throw tooManyFiles();

  const filtered: string[] = [];
  if (filters.length > 0 && changed.size > 0) {
    const rows = await runOnPaths(['check-attr', '-z', '--stdin', 'filter'], [...changed]);
    for (let row = 0; row < rows.length; row += 3) {
      const [path = '', , filter = ''] = rows.slice(row, row + 3);
      if (filters.includes(filter) && changed.delete(path)) filtered.push(Buffer.from(path, 'latin1').toString());
    }
  }
  if (changed.size > 0)
    await runOnPaths(['update-index', '--add', '--remove', '--replace', '-z', '--stdin'], [...changed]);
  return { tree: await git(repository, [...options, 'write-tree']), filtered };
}

/** Git rereads a file that is no older than the index, so the copy keeps the index's time. */
async function copyIndex(from: string, to: string): Promise<void> {
  if (!existsSync(from)) return;
  const { atime, mtimeMs } = await stat(from);
  await copyFile(from, to);
  await utimes(to, atime, Math.floor(mtimeMs / 1000));
}

async function readUserConfig(repository: Repository): Promise<Map<string, string>> {
  const env = Object.fromEntries(CONFIG_LOCATIONS.map((name) => [name, repository.env[name]])) as Record<
    string,
    string
  >;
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

/** Where git finds the user's default ignore and attributes files. */
function homeOf({ env: { HOME, USERPROFILE, XDG_CONFIG_HOME } }: Repository): Record<string, string> {
  return { ...(HOME && { HOME }), ...(USERPROFILE && { USERPROFILE }), ...(XDG_CONFIG_HOME && { XDG_CONFIG_HOME }) };
}
