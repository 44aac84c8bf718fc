import { existsSync, statSync } from 'node:fs';
import { cp } from 'node:fs/promises';
import { join } from 'node:path';
import type { Command } from 'commander';
import { findRun } from '../../history/find-run.ts';
import { createScratch } from '../../process/scratch.ts';
import type { SavedRun } from '../../record/schema.ts';
import { RECORD_FILE } from '../../record/store-layout.ts';
import { readRun } from '../../record/store.ts';
import { EMPTY_HISTORY } from '../../report/history/empty.ts';
import { renderRunReport } from '../../report/html/run.ts';
import { renderMarkdown } from '../../report/markdown/record.ts';
import { renderResults } from '../../report/terminal/results.ts';
import { readTaskFile } from '../../settings/load.ts';
import { PatchraceError } from '../../support/errors.ts';
import { addHistoryFlags, withHistory, type HistoryFlags } from '../history-source.ts';
import { examples, formatOption } from '../options.ts';
import { print, useColor, writeOutput } from '../output.ts';
import { printRecord } from '../print-record.ts';

interface Flags extends HistoryFlags {
  format: 'terminal' | 'markdown' | 'json';
  html?: string;
}

export function register(program: Command): void {
  addHistoryFlags(program.command('results'))
    .description('show a saved run again')
    .argument('[task]', "a task's name or file, a run's id, or the path of a record (default: the last run)")
    .addOption(formatOption('terminal', 'markdown', 'json'))
    .option('--html <file>', 'also write its HTML report here')
    .addHelpText('after', examples('patchrace results', 'patchrace results task.yaml --html report.html'))
    .action(showResults);
}

async function showResults(given: string | undefined, flags: Flags): Promise<void> {
  const wanted = given !== undefined && isFile(given, /\.ya?ml$/) ? (await readTaskFile(given)).name : given;
  const isPath = wanted !== undefined && (isFile(wanted, /\.json$/) || existsSync(join(wanted, RECORD_FILE)));
  const run = isPath ? await readRun(wanted) : await findInHistory(wanted, flags);
  if (run === undefined) {
    const isJustLooking = given === undefined && flags.format === 'terminal' && flags.html === undefined;
    if (!isJustLooking) throw new PatchraceError('There is no run to show.', EMPTY_HISTORY);
    print(EMPTY_HISTORY);
    return;
  }
  if (flags.html !== undefined) await writeOutput(flags.html, await renderRunReport(run));
  if (flags.format === 'json') printRecord(run);
  else if (flags.format === 'markdown') print(await renderMarkdown(run));
  else print(renderResults(run, { color: useColor(), task: wanted }));
}

function isFile(path: string, name: RegExp): boolean {
  return name.test(path) && existsSync(path) && statSync(path).isFile();
}

function findInHistory(wanted: string | undefined, flags: Flags): Promise<SavedRun | undefined> {
  return withHistory(flags, async (history, { env }) => {
    const run = await findRun(history, wanted);
    if (run === undefined || flags.resultsBranch === undefined) return run;
    // The copy of the branch is about to go, and the paths that we print have to lead somewhere.
    const directory = join(await createScratch(env), run.record.id);
    await cp(run.directory, directory, { recursive: true });
    return { ...run, directory };
  });
}
