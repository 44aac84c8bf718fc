// Which of the caller's variables reach setup, tests and lint, and which the project would read but does not get.
import { delimiter, isAbsolute } from 'node:path';
import { runGit, type Repository } from '../git/run.ts';
import { isAlwaysPassed } from '../process/environment.ts';
import { isWithin, isWithinAny } from '../process/paths.ts';
import { mayBeSecret } from '../process/secrets.ts';
import { isProsePath } from '../roles/names.ts';
import { DEFAULT_CONFIG_PATHS } from '../settings/load.ts';
import type { Environment } from '../support/context.ts';

/** These describe the process, the runner or the user's folders, and a command gets its own or none. */
const NOT_THE_JOBS =
  /^(_|HOME|PATH|PWD|OLDPWD|SHLVL|TMPDIR|TEMP|TMP|HOSTNAME|MAIL|NODE|INIT_CWD|COLOR|MAVEN_OPTS|GRADLE_USER_HOME|CARGO_HOME|GOPATH|GOCACHE|NODE_TEST_CONTEXT|JEST_WORKER_ID)$|^(GITHUB|RUNNER|ACTIONS|INPUT|STATE|PATCHRACE|GIT|XDG|SSH|npm)_/;
/** What the runner tells every job, and scripts ask for. */
const ABOUT_THE_RUN =
  /^(GITHUB_(ACTIONS|WORKSPACE|REPOSITORY|EVENT_NAME|BASE_REF|HEAD_REF|REF|REF_NAME|TOKEN)|RUNNER_(OS|ARCH))$/;
const MOST_BYTES = 2 ** 25;

export interface WithheldVariable {
  name: string;
  why: 'secret' | 'own-machine' | 'outside' | 'new';
  /** The files that seem to read it. */
  readers: string[];
}

export interface Variables {
  /** Names, beyond those of `test_env`. */
  passed: string[];
  withheld: WithheldVariable[];
  /** Those that no file names. Code may still put such a name together. */
  unnamed: string[];
}

export interface VariablesRequest {
  store: Repository;
  checkout?: string;
  env: Environment;
  /** The base's tree, since a change must not be able to ask for a variable, and the tree under test. */
  trees: { trusted: string; start: string };
  testEnv?: string[];
}

interface Mention {
  name: string;
  isTrusted: boolean;
  path: string;
  line: string;
}

export async function sortVariables({
  store,
  checkout,
  env,
  trees,
  testEnv = [],
}: VariablesRequest): Promise<Variables> {
  const names = Object.keys(env).filter(
    (name) =>
      /^[A-Za-z]\w+$/.test(name) &&
      Boolean(env[name]) &&
      !testEnv.includes(name) &&
      !isAlwaysPassed(name) &&
      (!NOT_THE_JOBS.test(name) || ABOUT_THE_RUN.test(name)),
  );
  const mentions = checkout === undefined ? [] : await findMentions(store, trees, names);
  const personal = [env.HOME, env.RUNNER_TEMP].filter((folder): folder is string => Boolean(folder) && folder !== '/');
  const pointsOutside = (value = ''): boolean =>
    value
      .split(delimiter)
      .some((path) => isAbsolute(path) && isWithinAny(path, personal) && !isWithin(path, checkout ?? ''));

  const named = new Set(mentions.map((mention) => mention.name));
  const unnamed = names.filter((name) => !named.has(name) && !ABOUT_THE_RUN.test(name));
  const variables: Variables = { passed: [], withheld: [], unnamed };
  for (const name of named) {
    const own = mentions.filter((mention) => mention.name === name);
    let why: WithheldVariable['why'] | undefined;
    if (mayBeSecret(name, env) || own.some(isSetFromSecret)) why = 'secret';
    else if (env.GITHUB_ACTIONS !== 'true') why = 'own-machine';
    else if (pointsOutside(env[name])) why = 'outside';
    else if (!own.some(({ isTrusted }) => isTrusted)) why = 'new';

    if (why === undefined) variables.passed.push(name);
    else variables.withheld.push({ name, why, readers: [...new Set(own.filter(readsIt).map(({ path }) => path))] });
  }
  return variables;
}

/** The values for a worktree. A path into the checkout would have the tests use the checkout's code. */
export function valuesFor(
  names: string[],
  env: Environment,
  checkout: string | undefined,
  directory: string,
): Record<string, string> {
  const moved = (value: string): string =>
    checkout === undefined
      ? value
      : value
          .split(checkout)
          .reduce((text, rest) => text + (/^[\w.-]/.test(rest) || /[\w.-]$/.test(text) ? checkout : directory) + rest);
  return Object.fromEntries(names.flatMap((name) => (env[name] === undefined ? [] : [[name, moved(env[name])]])));
}

async function findMentions(store: Repository, trees: VariablesRequest['trees'], names: string[]): Promise<Mention[]> {
  if (names.length === 0) return [];
  // Our own settings name what the agents get.
  const ours = DEFAULT_CONFIG_PATHS.map((path) => `:!${path}`);
  const args = ['grep', '-I', '-w', '-F', '-z', '-f', '-', ...new Set([trees.trusted, trees.start]), '--', ...ours];
  const { stdout } = await runGit(store, args, {
    input: `${names.join('\n')}\n`,
    allowExit: [1],
    maxBytes: MOST_BYTES,
  });
  const isName = new RegExp(String.raw`\b(${names.join('|')})\b`, 'g');
  return [...stdout.toString().matchAll(/^(\w+):([^\0\n]*)\0(.*)/gm)].flatMap(([, tree, path = '', text = '']) =>
    [...text.matchAll(isName)].map(({ 0: name, index }) => ({
      name,
      path,
      isTrusted: tree === trees.trusted,
      line: text.slice(Math.max(0, index - 200), index + 200),
    })),
  );
}

function isSetFromSecret({ name, path, line }: Mention): boolean {
  return (
    path.startsWith('.github/') &&
    new RegExp(
      String.raw`\b${name}['"]?\s*[:=].*\b(secrets[.[]|github\.token|outputs\.[\w-]*(token|secret|password|key))`,
    ).test(line)
  );
}

function readsIt({ name, path, line }: Mention): boolean {
  if (isProsePath(path) || path.startsWith('.github/')) return false;
  return /env/i.test(line) || new RegExp(String.raw`(\$[{(]?|['"])${name}\b|^\s*${name},?$`).test(line);
}
