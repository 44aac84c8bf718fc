import { spawn } from 'node:child_process';
import { resolve } from 'node:path';
import { pathToFileURL } from 'node:url';
import type { Command } from 'commander';
import type { RunRecord } from '../../record/schema.ts';
import { readRecord } from '../../record/store.ts';
import { renderDashboard } from '../../report/html/dashboard.ts';
import { PatchraceError } from '../../support/errors.ts';
import { addHistoryFlags, parsePositiveCount, withHistory, type HistoryFlags } from '../history-source.ts';
import { examples } from '../options.ts';
import { printNote, writeOutput } from '../output.ts';

interface Flags extends HistoryFlags {
  output: string;
  task?: string;
  last?: number;
  title?: string;
  open?: boolean;
  contextEval?: string;
}

const OPENERS: Partial<Record<NodeJS.Platform, string>> = { darwin: 'open', win32: 'explorer' };

export function register(program: Command): void {
  addHistoryFlags(program.command('dashboard'))
    .description('write the history as one HTML file that loads nothing')
    .option('-o, --output <file>', 'where to write it', 'dashboard.html')
    .option('--task <name>', 'only the races on this task')
    .option('--last <count>', 'only the newest runs', parsePositiveCount)
    .option('--title <text>', "the page's title")
    .option('--context-eval <file>', 'also show this JSON output of context-eval')
    .option('--open', 'open it in the browser')
    .addHelpText('after', examples('patchrace dashboard --open', 'patchrace dashboard --last 50 -o site/index.html'))
    .action(writeDashboard);
}

async function writeDashboard(flags: Flags): Promise<void> {
  const { output, task, last, title } = flags;
  const contextEval = flags.contextEval === undefined ? undefined : readEvaluation(flags.contextEval);
  const page = await withHistory(flags, (history) => renderDashboard(history, { task, last, title, contextEval }));
  await writeOutput(output, page);
  printNote(`Dashboard: ${resolve(output)}`);
  if (flags.open) openInBrowser(output);
}

function readEvaluation(path: string): RunRecord {
  const reading = readRecord(path);
  if (reading.status === 'whole' && reading.record.kind === 'context-eval') return reading.record;
  const cause = reading.status === 'absent' ? 'does not exist' : 'is not the record of a context evaluation';
  throw new PatchraceError(`${path} ${cause}.`, 'Make one with `patchrace context-eval --output ab.json`.');
}

function openInBrowser(path: string): void {
  const opener = OPENERS[process.platform] ?? 'xdg-open';
  spawn(opener, [pathToFileURL(path).href], { detached: true, stdio: 'ignore' })
    .on('error', () => printNote(`${opener} is not installed, so open the file yourself.`))
    .unref();
}
