import type { Command } from 'commander';
import { leaderboard } from '../../history/leaderboard.ts';
import type { HistoryFilter } from '../../history/select.ts';
import { renderLeaderboard } from '../../report/history/leaderboard.ts';
import {
  addHistoryFlags,
  parseCount,
  parseSince,
  printAnswer,
  withHistory,
  type AnswerFormat,
  type HistoryFlags,
} from '../history-source.ts';
import { examples, formatOption } from '../options.ts';

interface Flags extends HistoryFlags, HistoryFilter {
  minRuns?: number;
  format: AnswerFormat;
}

export function register(program: Command): void {
  addHistoryFlags(program.command('leaderboard'))
    .description('rank every model and setup by its past races')
    .option('--task <name>', 'only races on this task')
    .option('--since <when>', 'only runs since then, such as 7d or 2026-01-31', parseSince)
    .option('--min-runs <count>', 'only setups with at least this many races', parseCount)
    .addOption(formatOption('terminal', 'markdown', 'json'))
    .addHelpText(
      'after',
      examples('patchrace leaderboard --since 30d', 'patchrace leaderboard --results-branch patchrace-results'),
    )
    .action((flags: Flags) =>
      withHistory(flags, (history) =>
        printAnswer(leaderboard(history.records, flags), { history, format: flags.format, render: renderLeaderboard }),
      ),
    );
}
