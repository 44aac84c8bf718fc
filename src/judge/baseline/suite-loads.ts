// Whether a start at which nothing passes is the task, or a suite that cannot run here. Only the first is worth an agent.
import { posix } from 'node:path';
import { isCodePath, isNamedAsTest } from '../../roles/names.ts';
import { PatchraceError } from '../../support/errors.ts';
import { describeTestFailure, likelyRemedy } from '../../workspace/failure.ts';
import { listEntries } from '../../workspace/object-store.ts';
import { isAnyIgnored } from '../../workspace/snapshot.ts';
import type { Workspace } from '../../workspace/workspace.ts';
import { withSuspects } from '../doubts/old-failures.ts';
import { pathsNamedIn } from './command-started.ts';
import { MISSING_NAME } from '../evidence/proof.ts';
import { hasPerTestResults, hidesTests, isGreen, passesAny, statusOf, type Suite } from '../results/suite.ts';
import { SOMETHING_MISSING, type Withheld } from '../doubts/withheld.ts';

const MISSING_MODULE =
  /(?:cannot find (?:module|package)|no module named|failed to (?:resolve import|load url)|cannot load such file --|no required module provides package) ['"]?([^\s'";]+)/gi;
const BROKEN_TOOL =
  /bad option|unknown (option|flag|command)|unrecognized (option|arguments?)|toolchain|requires (go|rustc|node|python)\b|unsupported (engine|class file)|invalid (source|target) release|in offline mode|failed to (download|get|fetch)|linker .* not found|exec format error/i;
const COMPILE_ERROR = /\berror(\[E\d+\]|: )|\.go:\d+:\d+: /;

export interface StartFacts {
  atStart: Suite;
  /** The same tests without the change, if there is one. */
  base?: Suite;
  /** What the agents are asked to do, which may be to write the very module that is missing. */
  description: string;
  /** There seem to be no tests yet, which a broken toolchain can also look like. */
  testsAbsent: boolean;
  withheld: Withheld;
}

/** Whether no test got as far as a result. */
export function ranNoTest(suite: Suite): boolean {
  return !isGreen(suite) && suite.run.tests.every(hidesTests);
}

/** Throws unless what keeps the suite from loading is something that a patch could mend. */
export async function assertSuiteLoads(workspace: Workspace, facts: StartFacts): Promise<void> {
  const { atStart, base, withheld } = facts;
  if (base !== undefined && passesAny(base)) return;
  const { result } = atStart.run;
  const { output, timedOut } = result;
  const said = [output, ...atStart.run.tests.map(({ failure }) => failure?.message)].join('\n');
  const suspects = withheld.namedIn(said);
  if (timedOut || ((suspects.length === 0 || facts.testsAbsent) && (await isTheCodesFault(workspace, facts, said))))
    return;

  const { message, remedy } = withSuspects(
    `No test can run at the start, so no agent was started. ${describeTestFailure(workspace.commands, result)}`,
    `${likelyRemedy(result)}Set setup_command, test_env or copy_files so that the tests load in a fresh clone. If a missing module is for the agents to write, name it in the task.`,
    suspects,
  );
  throw new PatchraceError(message, remedy);
}

async function isTheCodesFault(workspace: Workspace, facts: StartFacts, said: string): Promise<boolean> {
  const { atStart, base, description, testsAbsent } = facts;
  const tracked = new Set((await listEntries(workspace.store, workspace.startTree)).keys());
  const files = pathsNamedIn(said, tracked).filter(isCodePath);
  if (BROKEN_TOOL.test(said) && files.length === 0) return false;
  if (testsAbsent) return true;
  // The change did not do it, so a race would charge it to nobody.
  const { tests } = atStart.run;
  if (base !== undefined && tests.length > 0 && tests.every(({ name }) => statusOf(base, name) === 'failed'))
    return false;

  const modules = [...new Set([...said.matchAll(MISSING_MODULE)].map(([, name = '']) => name))];
  if (modules.length > 0) {
    return (
      modules.every((name) => isOwnModule(name, tracked, description)) &&
      !(await isGenerated(workspace, modules, files))
    );
  }
  // With an exit code alone, a suite that cannot load looks like one that fails.
  if (!hasPerTestResults(atStart) && workspace.settings.test_report === undefined) {
    return files.length > 0 || !SOMETHING_MISSING.test(said) || said.includes(' ./');
  }
  return (
    files.some((path) => !isNamedAsTest(path)) ||
    (files.length > 0 && (MISSING_NAME.test(said) || COMPILE_ERROR.test(said)))
  );
}

/** A path, a part of one of the project's packages, or a name that the task gives. */
function isOwnModule(name: string, tracked: ReadonlySet<string>, description: string): boolean {
  if (/^[./]|^[@~#]\//.test(name) || tracked.has(name)) return true;
  const telling = (name.includes('/') ? name.split('/').at(-1) : name.split('.')[0]) ?? name;
  const isPackage = [...tracked].some((path) => path.endsWith('.py') && `/${path}`.includes(`/${telling}/`));
  return (
    isPackage ||
    description
      .toLowerCase()
      .split(/[^\w-]+/)
      .includes(telling.toLowerCase())
  );
}

/** No patch can bring a file that git ignores. */
async function isGenerated({ store, startTree }: Workspace, modules: string[], importers: string[]): Promise<boolean> {
  const candidates = modules.flatMap((name) => {
    if (name.startsWith('.')) return importers.map((path) => posix.join(posix.dirname(path), name));
    return /\/tree\/(.+)/.exec(name)?.[1] ?? (name.includes('/') ? [] : `${name.replaceAll('.', '/')}.py`);
  });
  const paths = candidates.filter((path) => !/^(\.\.|\/)/.test(path)).flatMap((path) => [path, `${path}.js`]);
  return paths.length > 0 && (await isAnyIgnored(store, startTree, paths));
}
