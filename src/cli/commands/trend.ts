import type { Command } from 'commander';
import { trend } from '../../history/trend.ts';
import { renderTrend } from '../../report/history/trend.ts';
import {
  addHistoryFlags,
  parsePositiveCount,
  printAnswer,
  timeAgo,
  withHistory,
  type AnswerFormat,
  type HistoryFlags,
} from '../history-source.ts';
import { examples, formatOption } from '../options.ts';

interface Flags extends HistoryFlags {
  agent?: string;
  task?: string;
  days?: number;
  format: AnswerFormat;
}

export function register(program: Command): void {
  addHistoryFlags(program.command('trend'))
    .description("show each setup's scores over time, and whether it has dropped")
    .option('--agent <name>', 'only this agent')
    .option('--task <name>', 'only this task')
    .option('--days <count>', 'only the last so many days', parsePositiveCount)
    .addOption(formatOption('terminal', 'markdown', 'json'))
    .addHelpText('after', examples('patchrace trend --agent codex --days 90'))
    .action(({ agent, task, days, format, ...source }: Flags) =>
      withHistory(source, (history) => {
        const since = days === undefined ? undefined : timeAgo(days, 'd');
        printAnswer(trend(history.records, { agent, task, since }), { history, format, render: renderTrend });
      }),
    );
}
