import { posix } from 'node:path';
import picomatch from 'picomatch';
import { isNamedAsTest } from '../../roles/names.ts';
import { shellWord } from '../../support/shell.ts';
import { stringsOf, valueAt } from './manifest.ts';
import type { Requirements } from './python-requirements.ts';
import type { Project } from './types.ts';

const MADE_BY_INSTALL =
  /\b(entry[-_]points|write_to|version[-_]file|ext[-_]modules|maturin)\b|^\[(project|tool\.poetry)\.(scripts|plugins)/m;
const READS_METADATA = /\b(importlib[._]metadata|from importlib import metadata|pkg_resources)\b/;

/** Whether the tree on PYTHONPATH may not be enough: an install also makes entry points, metadata and generated files. */
export async function worksOnlyInstalled({ tree }: Project, files: readonly string[]): Promise<boolean> {
  const manifests = await tree.read(['pyproject.toml', 'setup.py', 'setup.cfg']);
  if ([...manifests.values()].some((content) => MADE_BY_INSTALL.test(content.toString()))) return true;
  const likely = files.filter((path) => /\/(__init__|_*(version|about)_*)\.py$/.test(path) && !isNamedAsTest(path));
  return [...(await tree.read(likely.slice(0, 50))).values()].some((content) =>
    READS_METADATA.test(content.toString()),
  );
}

/** The folders of a uv workspace's members. */
export function workspaceMembers(pyproject: unknown, files: readonly string[]): string[] {
  const patterns = (key: string): string[] =>
    stringsOf(valueAt(pyproject, 'tool', 'uv', 'workspace', key))
      .map((pattern) => posix.join(pattern, '.'))
      .filter(Boolean);
  const isMember = picomatch(patterns('members'), { ignore: patterns('exclude') });
  return files
    .filter((path) => path.endsWith('/pyproject.toml'))
    .map((path) => posix.dirname(path))
    .filter((folder) => isMember(folder));
}

export function uvInstall({ extra, group }: Requirements, isLocked: boolean, added: string[]): string {
  const words = [
    ...(isLocked ? ['--frozen'] : []),
    '--all-packages',
    ...(extra ? ['--extra', extra] : []),
    ...(group ? ['--group', group.name] : []),
  ];
  return [['uv sync', ...words.map(shellWord)], ...(added.length > 0 ? [['uv pip install', ...added]] : [])]
    .map((command) => command.join(' '))
    .join(' && ');
}

export function poetryInstall({ extra }: Requirements, added: string[]): string {
  const options = extra ? ` --extras ${shellWord(extra)}` : '';
  const install = `POETRY_VIRTUALENVS_IN_PROJECT=true poetry install --no-interaction${options}`;
  return added.length > 0 ? `${install} && .venv/bin/python -m pip install ${added.join(' ')}` : install;
}

/** `editable` names the folders to install. Without the top one, what it needs is spelled out. */
export function pipInstall(
  { extra, files, listed, unlisted }: Requirements,
  editable: string[],
  added: string[],
): string {
  const named = [...new Set([...(editable.includes('.') ? [] : listed), ...unlisted, ...added])];
  const words = [
    ...editable.flatMap((folder) => ['-e', folder === '.' && extra ? `.[${extra}]` : folder]),
    ...files.flatMap((path) => ['-r', path]),
    ...named.filter((entry) => /^\w/.test(entry)),
  ];
  const install = words.length > 0 ? ` && .venv/bin/python -m pip install ${words.map(shellWord).join(' ')}` : '';
  return `python3 -m venv .venv${install}`;
}
