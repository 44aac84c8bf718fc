import { posix } from 'node:path';
import type { Settings } from '../settings/schema.ts';
import { listSome } from '../support/text.ts';
import type { CommandPlan } from './commands.ts';
import type { Found } from './learn/projects.ts';

/** What was chosen for the user, where each command came from, and what was left out. */
export function describePlan(
  { setup, test, testSource }: CommandPlan,
  settings: Settings,
  { refused, leftOut, unreadable }: { refused: string[]; leftOut: Found[]; unreadable: string[] },
): string[] {
  const notes: string[] = [];
  const detected = (what: string, line: string, source?: string): number =>
    notes.push(`Detected the ${what} command${source ? ` from ${source}` : ''}: ${line}`);
  if (setup.tools !== undefined)
    notes.push(`Setup first installs ${setup.tools.names.join(' and ')}, for this run alone.`);
  if (setup.copy.length > 0) {
    const ran = setup.command === undefined ? 'No setup is run' : `Setup is only ${setup.command}`;
    notes.push(`${ran}: the checkout's ${listSome(setup.copy)} is copied. Set setup_command to install afresh.`);
  } else if (setup.command !== undefined && settings.setup_command === undefined)
    detected('setup', setup.command, setup.source);
  if (test !== undefined && settings.test_command === undefined) {
    detected('test', test, testSource);
    const manifests = leftOut.map(({ folder, commands }) => posix.join(folder, commands.evidence));
    if (manifests.length > 0)
      notes.push(`The tests of ${listSome(manifests)} are not run. Set test_command to have them run.`);
  }
  if (refused.length > 0) notes.push(`Steps that were not taken: ${listSome(refused)}.`);
  if (unreadable.length > 0)
    notes.push(`No command is taken from ${listSome(unreadable)}: not valid YAML or JSON in UTF-8 or UTF-16.`);
  return notes;
}
