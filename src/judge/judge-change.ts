// The gate's use of the judge: a change's tests run as it wrote them, and tampering is the rubric's business.
import { repositoryPaths } from '../git/repository.ts';
import { createScrubber } from '../process/secrets.ts';
import { storeDirectory } from '../record/folder.ts';
import type { RunRecord } from '../record/schema.ts';
import type { Settings } from '../settings/schema.ts';
import type { JobContext } from '../support/context.ts';
import { PatchraceError } from '../support/errors.ts';
import { mapStrings } from '../support/json.ts';
import { withArena } from '../workspace/arena.ts';
import { OUT_OF_TIME } from '../workspace/clock.ts';
import type { RepositoryPoint } from '../workspace/start.ts';
import { findCandidates } from '../workspace/open.ts';
import { combine, decideLint, decideTests, type Findings } from './verdict/change.ts';
import { lintChange } from './evidence/change-lint.ts';
import { chooseCommands } from './baseline/choose-commands.ts';
import { testChange } from './evidence/change-tests.ts';
import { describeVariables } from './doubts/variable-notes.ts';

export interface ChangeChecks extends Findings {
  sandbox: RunRecord['sandbox'];
  time?: RunRecord['time'];
}

export interface ChangeCheckOptions extends JobContext {
  point: RepositoryPoint;
  settings: Settings;
}

/** Runs the test and lint commands that the settings name on a change, and compares with its base. */
export async function checkChange(options: ChangeCheckOptions): Promise<ChangeChecks> {
  const { point, settings } = options;
  const hidden = [...(await repositoryPaths(point.repository)), await storeDirectory(options)];
  const checks = await withArena(options, { settings, hidden, limitSeconds: settings.time_limit }, async (arena) => {
    // The gate guesses no test command. With lint alone, setup is for lint.
    const runsTests = settings.test_command !== undefined;
    const candidates = await findCandidates(
      arena,
      point,
      runsTests ? settings : { ...settings, test_command: settings.lint_command },
      { isShared: true },
    );
    let workspace = candidates.open(candidates.plans[0]);
    const { start } = workspace;
    const parts: Findings[] = [];
    try {
      const tester = await chooseCommands(candidates, runsTests ? 'test' : 'lint');
      ({ workspace } = tester);
      const { test, lint } = workspace.commands;
      if (runsTests && test !== undefined) parts.push(decideTests(await testChange(tester, test, candidates.trusted)));
      if (lint !== undefined) parts.push(decideLint(await lintChange(tester, lint, candidates.trusted)));
    } catch (error) {
      if (!(error instanceof PatchraceError) && error !== OUT_OF_TIME) throw error;
      const reason = error instanceof PatchraceError ? error.message : `${OUT_OF_TIME} Raise time_limit.`;
      parts.push({ verdict: 'unknown', reasons: [reason], notes: [] });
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
    return { ...combine(parts, notes), sandbox: arena.isolation.sandbox, time: arena.clock.summary() };
  });
  return mapStrings(checks, createScrubber(options.env));
}
