// The gate's use of the judge: a change's tests run as it wrote them, and tampering is the rubric's business.
import { createScrubber } from '../process/secrets.ts';
import { storeDirectory } from '../record/folder.ts';
import type { RunRecord } from '../record/schema.ts';
import type { Settings } from '../settings/schema.ts';
import type { JobContext } from '../support/context.ts';
import { PatchraceError } from '../support/errors.ts';
import { mapStrings } from '../support/json.ts';
import { withArena } from '../workspace/arena.ts';
import type { RepositoryPoint } from '../workspace/start.ts';
import { findCandidates } from '../workspace/open.ts';
import type { Findings } from './verdict/findings.ts';
import { checkLint } from './evidence/change-lint.ts';
import { chooseCommands } from './baseline/choose-commands.ts';
import { checkTests } from './evidence/change-tests.ts';
import { describeVariables } from './doubts/variable-notes.ts';

export interface ChangeChecks extends Findings {
  sandbox: RunRecord['sandbox'];
}

export interface ChangeCheckOptions extends JobContext {
  point: RepositoryPoint;
  settings: Settings;
}

/** Runs the test and lint commands that the settings name on a change, and compares with its base. */
export async function checkChange(options: ChangeCheckOptions): Promise<ChangeChecks> {
  const { point, settings } = options;
  const hidden = [point.repository.directory, await storeDirectory(options)];
  const checks = await withArena(options, { settings, hidden }, async (arena) => {
    // The gate guesses no test command. With lint alone, setup is for lint.
    const runsTests = settings.test_command !== undefined;
    const candidates = await findCandidates(
      arena,
      point,
      runsTests ? settings : { ...settings, test_command: settings.lint_command },
    );
    let workspace = candidates.open(candidates.plans[0]);
    const { start } = workspace;
    const parts: Findings[] = [];
    try {
      const tester = await chooseCommands(candidates, runsTests ? 'test' : 'lint');
      ({ workspace } = tester);
      const { test, lint } = workspace.commands;
      if (runsTests && test !== undefined) parts.push(await checkTests(tester, test, candidates.trusted));
      if (lint !== undefined) parts.push(await checkLint(tester, lint, candidates.trusted));
    } catch (error) {
      if (!(error instanceof PatchraceError)) throw error;
      parts.push({ verdict: 'unknown', reasons: [error.message], notes: [] });
    }
    const merging = start.note === undefined ? [] : [start.note];
    // What would be merged does not exist yet, so nothing shows that it passes.
    if (start.conflicts.length > 0) parts.push({ verdict: 'unknown', reasons: merging, notes: [] });
    const notes = [
      ...(start.conflicts.length > 0 ? [] : merging),
      ...workspace.commands.notes,
      ...describeVariables(workspace),
      ...workspace.warnings,
    ];
    return { ...combine(parts, notes), sandbox: arena.isolation.sandbox };
  });
  return mapStrings(checks, createScrubber(options.env));
}

function combine(parts: Findings[], notes: string[]): Findings {
  const verdicts = parts.map(({ verdict }) => verdict);
  return {
    verdict: verdicts.includes('fail') ? 'fail' : verdicts.includes('unknown') ? 'unknown' : 'pass',
    reasons: parts.flatMap((part) => part.reasons),
    notes: [...notes, ...parts.flatMap((part) => part.notes)],
    tests: parts.find((part) => part.tests)?.tests,
    lint: parts.find((part) => part.lint)?.lint,
    output: parts.find((part) => part.output)?.output,
  };
}
