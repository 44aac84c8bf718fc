import { existsSync } from 'node:fs';
import type { Command } from 'commander';
import { findRun } from '../../history/find-run.ts';
import { applyPatch } from '../../race/apply.ts';
import { readRun } from '../../record/store.ts';
import { PatchraceError } from '../../support/errors.ts';
import { listSome, oneLine } from '../../support/text.ts';
import { addHistoryFlags, withHistory, type HistoryFlags } from '../history-source.ts';
import { examples } from '../options.ts';
import { print } from '../output.ts';

interface ApplyFlags extends HistoryFlags {
  agent?: string;
  dryRun?: boolean;
}

export function register(program: Command): void {
  addHistoryFlags(program.command('apply'))
    .description("put a race's winning patch in the working tree, or change nothing")
    .argument('[run]', "a run's id or task, or the path of its record.json (default: the last run)")
    .option('-a, --agent <name>', "take this entry's patch instead")
    .option('--dry-run', 'only check that it would apply')
    .addHelpText('after', examples('patchrace apply', 'patchrace apply pr-42 --results-branch patchrace-results'))
    .action(apply);
}

function apply(wanted: string | undefined, flags: ApplyFlags): Promise<void> {
  return withHistory(flags, async (history, context) => {
    const isPath =
      wanted !== undefined && (existsSync(`${wanted}/record.json`) || (wanted.endsWith('.json') && existsSync(wanted)));
    const run = isPath ? await readRun(wanted) : await findRun(history, wanted);
    if (run === undefined) throw new PatchraceError('There is no saved run.', 'Start one with patchrace run.');
    const { attempt, paths } = await applyPatch({ ...context, run, agent: flags.agent, dryRun: flags.dryRun });
    const outcome = attempt.outcome === 'passed' ? 'passed, unproven' : attempt.outcome;
    print(
      oneLine(
        `${flags.dryRun ? 'Would apply' : 'Applied'} the patch of ${attempt.agent} (${outcome}) to ${listSome(paths, 10)}.`,
      ),
    );
  });
}
