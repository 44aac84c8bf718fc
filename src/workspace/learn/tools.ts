// Package managers that a CI job gets from a setup action. Where the machine lacks one, setup puts it in its own home.
import { posix } from 'node:path';
import type { TreeReader } from '../../git/diff-types.ts';
import { findExecutable } from '../../process/which.ts';
import type { Environment } from '../../support/context.ts';
import { parseJsonObject } from '../../support/json.ts';
import { stringsOf, valueAt } from '../detect/manifest.ts';
import { toLine } from './line.ts';

/** Within setup's home. Its `bin` leads the PATH of every later command. */
export const TOOL_FOLDER = '.patchrace-tools';

const HERE = `"$HOME/${TOOL_FOLDER}"`;
const FROM_NPM = ['pnpm', 'yarn', 'bun'];
const FROM_PYPI = ['uv', 'poetry', 'pdm', 'pipenv', 'hatch', 'tox', 'nox'];
/** The newest pnpm that reads each format of lock file and still runs on Node 20. */
const PNPM_FOR_LOCK: Record<string, string | undefined> = { 5: '7', 6: '8', 9: '10' };

export interface Tools {
  names: string[];
  /** Installs them. It runs at the top of the tree, and may end in another folder. */
  line: string;
}

/** A step such as `npm install -g pnpm` or `pip install -U pip poetry`, which is done here in another way or not at all. */
export function onlyInstallsTools(words: readonly string[]): boolean {
  const line = words.filter((word) => !word.startsWith('-')).join(' ');
  const packages = /^(?:npm i(?:nstall)?|(?:python3? )?pip[3x]? install|uv tool install) (.+)/
    .exec(line)?.[1]
    ?.split(' ');
  // A task runner can live in the project's environment, where `python -m tox` looks for it.
  const provided = [...FROM_NPM, ...FROM_PYPI, 'npm', 'corepack', 'pip'].filter((name) => !/^[tn]ox$/.test(name));
  return (
    line.startsWith('corepack enable') ||
    (packages?.every((name) => provided.includes(/^[\w-]*/.exec(name)?.[0] ?? '')) ?? false)
  );
}

/** The package managers that these lines call, themselves or through a package script, and that the machine lacks. */
export async function findMissingTools(
  tree: TreeReader,
  folders: readonly string[],
  lines: readonly string[],
  env: Environment,
): Promise<Tools | undefined> {
  const calls = (text: string, name: string): boolean =>
    new RegExp(String.raw`(^|[\n&|;('"]|\b(corepack|\w+=\S*)\s)\s*${name}x?(\s|$)`).test(text);
  const text = lines.join('\n');
  const steps = new Map<string, { line: string; folder: string }>();
  for (const name of FROM_PYPI.filter((each) => calls(text, each) && !findExecutable(each, env))) {
    const own = `${HERE}/${name}`;
    const line = `python3 -m venv ${own} && ${own}/bin/pip install --quiet ${name} && ln -s ${own}/bin/${name}* ${HERE}/bin`;
    if (!new RegExp(String.raw`pip3? install [^&]*\b${name}\b`).test(text)) steps.set(name, { line, folder: '' });
  }
  for (const folder of /\b(npm|pnpm|yarn|bun)\b/.test(text) ? [...folders, ''] : []) {
    const paths = ['package.json', 'pnpm-lock.yaml', 'yarn.lock'].map((name) => posix.join(folder, name));
    const files = await tree.read(paths);
    const [json, pnpmLock = '', yarnLock = ''] = paths.map((path) => files.get(path)?.toString());
    const manifest = parseJsonObject(json);
    const [, named, version] = /^(\w+)@(\d[\w.-]*)/.exec(stringsOf(valueAt(manifest, 'packageManager')).join()) ?? [];
    const testScript = stringsOf(valueAt(manifest, 'scripts', 'test')).join();
    for (const name of FROM_NPM.filter((each) => !steps.has(each) && (calls(text, each) || calls(testScript, each)))) {
      const pinned = named === name ? version : undefined;
      const isBerry =
        name === 'yarn' && (pinned === undefined ? /^__metadata:/m.test(yarnLock) : !pinned.startsWith('1.'));
      // An installed yarn is usually version 1, which refuses a project that needs a later one.
      const isThere = findExecutable(name, env) !== undefined && !isBerry;
      if (isThere || (valueAt(manifest, 'devDependencies', name) !== undefined && !calls(text, name))) continue;
      const fitting =
        name === 'pnpm' ? PNPM_FOR_LOCK[/^lockfileVersion: '?(\d+)/.exec(pnpmLock)?.[1] ?? '9'] : undefined;
      const release = `${isBerry ? '@yarnpkg/cli-dist' : name}@${pinned ?? fitting ?? 'latest'}`;
      const line =
        pinned !== undefined && name !== 'bun' && findExecutable('corepack', env)
          ? `corepack enable --install-directory ${HERE}/bin ${name} && ${name} --version`
          : `npm install --global --no-audit --no-fund --prefix ${HERE} ${release}`;
      steps.set(name, { line, folder });
    }
  }
  const line = toLine([{ line: `mkdir -p ${HERE}/bin`, folder: '' }, ...steps.values()]);
  return steps.size === 0 || line === undefined ? undefined : { names: [...steps.keys()], line };
}
