import { Option, type Command } from 'commander';
import { ratings } from '../../history/ratings.ts';
import { resetRatings } from '../../history/reset.ts';
import { formatTime } from '../../report/format.ts';
import { renderRatings } from '../../report/history/ratings.ts';
import { addHistoryFlags, printAnswer, withHistory, type AnswerFormat, type HistoryFlags } from '../history-source.ts';
import { examples, formatOption } from '../options.ts';
import { printNote } from '../output.ts';

interface Flags extends HistoryFlags {
  task?: string;
  reset?: boolean;
  all?: boolean;
  format: AnswerFormat;
}

export function register(program: Command): void {
  addHistoryFlags(program.command('ratings'))
    .description('rate every model and setup by Elo and Bradley-Terry')
    .option('--task <name>', 'only races on this task')
    .option('--reset', 'start the ratings afresh; no record is deleted')
    .addOption(new Option('--all', 'count the runs from before a reset too').conflicts('reset'))
    .addOption(formatOption('terminal', 'markdown', 'json'))
    .addOption(new Option('--json', 'the same as --format json').implies({ format: 'json' }))
    .addHelpText('after', examples('patchrace ratings', 'patchrace ratings --reset'))
    .action(({ task, reset, all, format, ...source }: Flags) =>
      withHistory(source, async (history, context) => {
        const earlier = all ? undefined : history.ratingsResetAt;
        const resetAt = reset ? await resetRatings(context, history.records, source.resultsBranch) : earlier;
        const ifNone = resetAt && 'No race since the reset: every setup starts at 1500.';
        printAnswer(ratings(history.records, { task, resetAt }), { history, format, render: renderRatings, ifNone });
        if (resetAt !== undefined) {
          printNote(`Ratings were reset at ${formatTime(resetAt)} UTC. No record was deleted, and --all counts them.`);
        }
      }),
    );
}
