// Which commands a run would use and, when asked, whether they work.
import { missingFirstProgram } from '../agents/command.ts';
import { repositoryPaths } from '../git/repository.ts';
import type { Repository } from '../git/run.ts';
import { noTestCommand, runFirstTime } from '../judge/baseline/baseline.ts';
import { chooseCommands } from '../judge/baseline/choose-commands.ts';
import { hasPerTestResults, isGreen, namesWith, passesAny, withoutStages, type Suite } from '../judge/results/suite.ts';
import { describeWeakness } from '../judge/verdict/summary.ts';
import type { Tester } from '../judge/experiments/tester.ts';
import { createScrubber } from '../process/secrets.ts';
import { storeDirectory } from '../record/folder.ts';
import type { Settings } from '../settings/schema.ts';
import type { JobContext } from '../support/context.ts';
import { guarded, type DoctorCheck } from '../support/diagnosis.ts';
import { mapStrings } from '../support/json.ts';
import { listSome, plural } from '../support/text.ts';
import { withArena } from '../workspace/arena.ts';
import { listPlans, type CommandPlan } from '../workspace/commands.ts';
import { describeFailure, likelyRemedy } from '../workspace/failure.ts';
import { findCandidates, folderWithin } from '../workspace/open.ts';

interface Subject {
  repository: Repository;
  head: string;
  settings: Settings;
}

/** Runs none of the project's code. */
export async function checkCommands(
  { env, cwd }: JobContext,
  { repository, head, settings }: Subject,
): Promise<DoctorCheck[]> {
  const from = folderWithin(repository.directory, cwd);
  const [plan] = await listPlans({ store: repository, trusted: head, tree: head, changed: [], from, settings, env });
  // Setup may bring the program of the other two.
  const isSure = (key: string): boolean =>
    plan.setup.tools === undefined && (key === 'setup' || plan.setup.command === undefined);
  return listCommands(plan, (key, line) => (isSure(key) ? missingFirstProgram(line, env) : undefined));
}

/** Runs setup, the tests and lint on HEAD, as a race would before its first agent. */
export async function runCommands(
  context: JobContext,
  { repository, head, settings }: Subject,
): Promise<DoctorCheck[]> {
  const hidden = [...(await repositoryPaths(repository)), await storeDirectory(context)];
  const checks = await guarded('commands', () =>
    withArena(context, { settings, hidden }, async (arena) => {
      const tester = await chooseCommands(await findCandidates(arena, { repository, start: head }, settings));
      const { commands } = tester.workspace;
      const asides = commands.notes.filter((note) => !note.startsWith('Detected'));
      return [
        ...listCommands(commands),
        ...asides.map((message): DoctorCheck => ({ name: 'note', status: 'ok', message })),
        ...(await guarded('tests', async () => [await checkTests(tester)])),
        ...(await checkLint(tester)),
      ];
    }),
  );
  return mapStrings(checks, createScrubber(context.env));
}

function listCommands(
  plan: CommandPlan,
  findMissing?: (key: string, line: string) => string | undefined,
): DoctorCheck[] {
  const commands = [
    { key: 'setup', line: plan.setup.command, source: plan.setup.source },
    { key: 'test', line: plan.test, source: plan.testSource },
    { key: 'lint', line: plan.lint },
  ];
  return commands.flatMap(({ key, line, source }): DoctorCheck[] => {
    const name = `${key} command`;
    if (line === undefined) {
      const message = 'None is set or detected, so no patch can be shown to work.';
      return key === 'test' ? [{ name, status: 'warning', message, remedy: 'Set test_command.' }] : [];
    }
    const missing = findMissing?.(key, line);
    if (missing === undefined) return [{ name, status: 'ok', message: source ? `${line} (from ${source})` : line }];
    const message = `\`${line}\` needs ${missing}, which is not on PATH.`;
    return [{ name, status: 'problem', message, remedy: `Install ${missing}, or set ${key}_command to another line.` }];
  });
}

async function checkTests(tester: Tester): Promise<DoctorCheck> {
  const name = 'tests';
  const { commands, startTree } = tester.workspace;
  if (commands.test === undefined) throw noTestCommand();
  const suite = await runFirstTime(tester, commands.test, startTree);
  const { result, runners } = suite.run;
  if (!isGreen(suite)) {
    const failing = listSome(namesWith(suite, 'failed'));
    return {
      name,
      status: 'problem',
      message: `${countOf(suite)}. Failing: ${failing}. ${describeFailure(commands.test, commands.testSource, result)}`,
      remedy: `${likelyRemedy(result)}If they pass in CI, set setup_command, test_command, test_env or copy_files to match it.`,
    };
  }
  const [weakness] = describeWeakness(suite);
  if (weakness !== undefined) return { name, status: 'warning', message: 'The command passes.', remedy: weakness };
  if (!passesAny(suite))
    return { name, status: 'warning', message: 'No test ran.', remedy: 'Add tests, or set test_command.' };
  return {
    name,
    status: 'ok',
    message: `${countOf(suite)} in ${result.seconds.toFixed(1)} s, read from ${runners.join(' and ')}`,
  };
}

function countOf(suite: Suite): string {
  return hasPerTestResults(suite)
    ? `${plural(withoutStages(namesWith(suite, 'passed')).length, 'test')} passed`
    : 'No test was named';
}

async function checkLint(tester: Tester): Promise<DoctorCheck[]> {
  const { commands, startTree } = tester.workspace;
  const suite = commands.lint === undefined ? undefined : await tester.lint(commands.lint, startTree);
  if (suite === undefined || suite.run.setupFailed) return [];
  if (isGreen(suite)) return [{ name: 'lint', status: 'ok', message: 'passes' }];
  const { result } = suite.run;
  const message = describeFailure(commands.lint ?? '', undefined, result);
  return [
    {
      name: 'lint',
      status: 'problem',
      message,
      remedy: `${likelyRemedy(result)}Mend what it reports, or correct lint_command.`,
    },
  ];
}
