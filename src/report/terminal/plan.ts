import type { RacePlan } from '../../race/plan.ts';
import { oneLine, plural, visibleText } from '../../support/text.ts';
import { formatSeconds } from '../format.ts';

/** What a dry run prints. */
export function renderPlan(plan: RacePlan): string {
  const { task, agents, runs, parallel, maxCostUsd, sandbox, testRuns, timeLimitSeconds } = plan;
  const facts = {
    Task: `${task.name} (${task.mode}), starting at ${task.startCommit.slice(0, 12)}`,
    Agents: agents.map(({ name, problem }) => (problem ? `${name} (cannot run)` : name)).join(', ') || 'none',
    Attempts: `${plural(runs, 'run')} each, ${parallel ? 'in parallel' : 'in sequence'}, ${task.timeoutSeconds} s at most`,
    Budget: maxCostUsd === undefined ? undefined : `$${maxCostUsd}`,
    Sandbox: sandbox,
    Setup: task.commands.setup,
    Tests: task.commands.test,
    Hidden: task.commands.verify,
    Lint: task.commands.lint,
    Runs: testRuns && describeRuns(testRuns),
    Limit: timeLimitSeconds === undefined ? undefined : `${formatSeconds(timeLimitSeconds)} in all`,
  };
  return [
    'Dry run: nothing was run and nothing spent.',
    '',
    ...Object.entries(facts).flatMap(([name, value]) =>
      value === undefined ? [] : `${name.padEnd(10)}${oneLine(value)}`,
    ),
    ...task.notes.map(oneLine),
    '',
    'Prompt:',
    visibleText(task.prompt)
      .trimEnd()
      .replace(/^(?=.)/gm, '  '),
  ].join('\n');
}

function describeRuns({ beforeAgents, forEachPatch, patches }: NonNullable<RacePlan['testRuns']>): string {
  const range = (more: number): string =>
    [...new Set([beforeAgents.least + more, beforeAgents.most + more])].join(' to ');
  return (
    `${range(forEachPatch * patches)} of the whole suite: ${range(0)} before the agents, and ${forEachPatch} for each of ${plural(patches, 'patch', 'patches')}. ` +
    'Reruns, proof and cross-tests run single tests, or the suite where the runner cannot select.'
  );
}
