import type { Command } from 'commander';
import { verifyHistory } from '../../history/verify.ts';
import { EMPTY_HISTORY } from '../../report/history/empty.ts';
import { renderVerification } from '../../report/history/verify.ts';
import { withContext } from '../context.ts';
import { EXIT } from '../exit.ts';
import { addHistoryFlags, historySource, type HistoryFlags } from '../history-source.ts';
import { examples, formatOption } from '../options.ts';
import { print, printJson } from '../output.ts';

export function register(program: Command): void {
  addHistoryFlags(program.command('verify'))
    .description('name what was altered, removed or added in saved runs; set PATCHRACE_SIGNING_KEY to check signatures')
    .argument('[runs...]', "ids, or paths of a run's folder or a store; by default, the whole history")
    .addOption(formatOption('terminal', 'json'))
    .addHelpText('after', examples('patchrace verify', 'patchrace verify --results-branch patchrace-results'))
    .action(async (targets: string[], flags: HistoryFlags & { format: 'terminal' | 'json' }) => {
      const result = await withContext((context) =>
        verifyHistory(context, { ...historySource(flags, context), targets }),
      );
      if (flags.format === 'json') printJson(result);
      else print(result.runs.length === 0 ? EMPTY_HISTORY : renderVerification(result));
      process.exitCode = EXIT[result.verdict];
    });
}
