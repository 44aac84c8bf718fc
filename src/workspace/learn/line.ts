import { posix } from 'node:path';
import { shellWord } from '../../support/shell.ts';

export interface Step {
  line: string;
  /** Where it runs, relative to the top of the tree. */
  folder: string;
  env?: Record<string, string>;
}

const TOP = '"$(git rev-parse --show-toplevel)"';
const WORKSPACE = /\$\{GITHUB_WORKSPACE\}|\$GITHUB_WORKSPACE\b/;
/** A command gets its own folders, and the machine's way to the registries. */
const NOT_FOR_A_STEP =
  /^(HOME|PATH|TMPDIR|GOPATH|GOCACHE|GOMODCACHE|CARGO_HOME|RUSTUP_HOME|GRADLE_USER_HOME|MAVEN_OPTS|PATCHRACE_\w+)$|^(GO|HTTPS?_|ALL_|NO_)PROXY$|^(npm_config|YARN|COREPACK)\w*_REGISTRY|^(PIP|UV)_\w*INDEX/i;

/** One shell line, to be run at the top of the tree, that runs each step in its folder and with its variables. */
export function toLine(steps: readonly Step[]): string | undefined {
  const lines: string[] = [];
  let place: string | undefined = '';
  let variables: Record<string, string> = {};
  for (const { line, folder, env = {} } of steps) {
    if (folder !== place) {
      const path = posix.relative(`/${place ?? ''}`, `/${folder}`).replace(/^-/, './-');
      lines.push(place === undefined ? `cd ${TOP}${folder && `/${shellWord(folder)}`}` : `cd ${shellWord(path)}`);
    }
    const wanted = { ...env, ...(WORKSPACE.test(line) && { GITHUB_WORKSPACE: '$GITHUB_WORKSPACE' }) };
    lines.push(...changeVariables(variables, wanted), line);
    variables = wanted;
    place = /(^|[\s;&])(cd|pushd)\s/.test(line) ? undefined : folder;
  }
  return lines.join(' && ') || undefined;
}

function changeVariables(from: Record<string, string>, to: Record<string, string>): string[] {
  const isFree = (name: string): boolean => !NOT_FOR_A_STEP.test(name);
  const dropped = Object.keys(from).filter((name) => isFree(name) && !(name in to));
  const assignments = Object.entries(to)
    .filter(([name, value]) => isFree(name) && from[name] !== value)
    .map(
      ([name, value]) =>
        `${name}=${value
          .split(WORKSPACE)
          .map((text) => text && shellWord(text))
          .join(TOP)}`,
    );
  return [
    ...(dropped.length > 0 ? [`unset ${dropped.join(' ')}`] : []),
    ...(assignments.length > 0 ? [`export ${assignments.join(' ')}`] : []),
  ];
}

/** Leaves out the steps that an earlier one, or one of `done`, has run already. */
export function withoutRepeats<Item extends Step>(steps: readonly Item[], done: readonly Step[] = []): Item[] {
  const seen = new Set(done.map((step) => toLine([step])));
  return steps.filter((step) => seen.size < seen.add(toLine([step])).size);
}
