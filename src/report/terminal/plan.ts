import type { RacePlan } from '../../race/plan.ts';
import { oneLine, plural, visibleText } from '../../support/text.ts';

/** What a dry run prints. */
export function renderPlan({ task, agents, runs, parallel, maxCostUsd, sandbox }: RacePlan): string {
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
