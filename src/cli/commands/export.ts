import { basename } from 'node:path';
import type { Command } from 'commander';
import { openRepository } from '../../git/repository.ts';
import { findOriginName } from '../../github/merged-text.ts';
import { findRun } from '../../history/find-run.ts';
import { toSweBenchInstance, toSweBenchPredictions } from '../../mine/swe-bench.ts';
import { PatchraceError } from '../../support/errors.ts';
import { withContext } from '../context.ts';
import { addHistoryFlags, withHistory, type HistoryFlags } from '../history-source.ts';
import { addCommonFlags, examples, type CommonFlags } from '../options.ts';
import { printData } from '../output.ts';
import { loadCliSettings } from '../settings.ts';
import { readTaskPaths } from '../task-paths.ts';

export function register(program: Command): void {
  const command = program
    .command('export')
    .description('print tasks and patches as SWE-bench JSON lines')
    .addHelpText('after', examples('patchrace export instances patchrace-tasks > instances.jsonl'));

  addCommonFlags(command.command('instances'))
    .description('mined tasks as SWE-bench instances; runs their tests to list them')
    .argument('<tasks...>', 'task files, or folders of them')
    .option('--sandbox <mode>', 'auto, required or off')
    .addHelpText('after', examples('patchrace export instances patchrace-tasks > instances.jsonl'))
    .action(exportInstances);

  addHistoryFlags(command.command('predictions'))
    .description("a run's patches as SWE-bench predictions")
    .argument('[run]', "a run's id (default: the last run)")
    .addHelpText('after', examples('patchrace export predictions > predictions.jsonl'))
    .action(exportPredictions);
}

function exportInstances(paths: string[], flags: CommonFlags): Promise<void> {
  return withContext(async (context) => {
    const repository = await openRepository(context);
    const origin = await findOriginName(repository);
    const repoName = origin ? `${origin.owner}/${origin.repo}` : basename(repository.directory);
    const layers = await loadCliSettings(context, flags);
    for (const task of await readTaskPaths(context, paths)) {
      printData(`${JSON.stringify(await toSweBenchInstance({ ...context, ...layers, ...task, repoName }))}\n`);
    }
  });
}

function exportPredictions(id: string | undefined, flags: HistoryFlags): Promise<void> {
  return withHistory(flags, async (history) => {
    const run = await findRun(history, id);
    if (run === undefined) throw new PatchraceError('There is no saved run.', 'Start one with patchrace benchmark.');
    for (const prediction of await toSweBenchPredictions(run)) printData(`${JSON.stringify(prediction)}\n`);
  });
}
