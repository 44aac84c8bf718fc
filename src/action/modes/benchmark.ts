import { setOutput } from '@actions/core';
import { planShards } from '../../benchmark/plan.ts';
import type { BenchmarkOptions } from '../../benchmark/schedule.ts';
import { parseShard } from '../../benchmark/shards.ts';
import { loadSuite, type SuiteTask } from '../../benchmark/suite.ts';
import { openRepository } from '../../git/repository.ts';
import { ensureCommits } from '../../github/origin.ts';
import { benchmark } from '../../jobs/benchmark.ts';
import { splitList } from '../../settings/scalars.ts';
import type { TaskFile } from '../../settings/schema.ts';
import { PatchraceError } from '../../support/errors.ts';
import { plural } from '../../support/text.ts';
import { mayStartAgents, prepareAgents } from '../agents.ts';
import { textInput } from '../inputs.ts';
import { publish } from '../publish.ts';
import type { Step } from '../step.ts';
import { changeOf, isProposal, readSubject, type Subject } from '../subject.ts';
import { readTrustedTask } from '../trusted-files.ts';
import { agentsOf, describeFault } from './race.ts';

export async function benchmarkMode(step: Step): Promise<void> {
  const text = textInput('shard');
  const shard = text === undefined ? undefined : parseShard(text);
  // One shard is no result to put in the comment. `mode: report` posts the whole.
  // Nor does it go in the history, where the whole would count it again.
  if (shard !== undefined) Object.assign(step.inputs, { comment: false, resultsBranch: undefined });
  if (!(await mayStartAgents(step, 'benchmark'))) return;
  const subject = await readSubject(step);
  const options = await readOptions(step, subject);
  const context = await prepareAgents(step, 'benchmark', agentsOf(step, subject));
  const saved = await benchmark({ ...options, ...context, shard });
  await publish(step, saved);
  const fault = describeFault(saved);
  if (fault !== undefined) step.log.fail(fault);
}

export async function planMode(step: Step): Promise<void> {
  const jobs = await planShards({
    ...(await readOptions(step, await readSubject(step))),
    shards: countInput('shards'),
  });
  setOutput('matrix', { include: jobs });
  step.remarks.push(`The benchmark is divided into ${plural(jobs.length, 'shard')}.`);
}

async function readOptions(step: Step, subject: Subject): Promise<BenchmarkOptions> {
  const { context, inputs } = step;
  const choice = { taskDir: textInput('task-dir'), names: splitList(textInput('tasks') ?? '') };
  const tasks = subject.task
    ? [{ task: subject.task, path: inputs.task }]
    : await loadSuite(context, choice, await taskReader(step, subject));
  await fetchTaskCommits(step, tasks);
  return {
    ...context,
    tasks,
    settings: subject.settings,
    overrides: inputs.overrides,
    trials: countInput('trials'),
    notes: subject.notes,
  };
}

/** A change does not write its own benchmark, so on a pull request task files come from the base. */
async function taskReader(
  step: Step,
  subject: Subject,
): Promise<((path: string) => Promise<TaskFile | undefined>) | undefined> {
  if (!isProposal(step)) return undefined;
  const { base, head } = await changeOf(step, subject);
  const commits = { repository: await openRepository(step.context), trusted: base, base, head };
  return async (path) => (await readTrustedTask(commits, path)).task;
}

/** Mined tasks name commits that a shallow checkout lacks. */
async function fetchTaskCommits({ context, auth }: Step, tasks: SuiteTask[]): Promise<void> {
  const commits = tasks.flatMap(({ task }) =>
    task.repo === undefined ? [task.start_commit ?? [], task.reference_commit ?? []].flat() : [],
  );
  if (commits.length > 0) await ensureCommits({ repository: await openRepository(context), auth }, commits);
}

function countInput(name: string): number | undefined {
  const text = textInput(name);
  if (text === undefined || /^[1-9]\d{0,5}$/.test(text)) return text === undefined ? undefined : Number(text);
  throw new PatchraceError(`The input \`${name}\` cannot be "${text}".`, 'Give a whole number of 1 or more.');
}
