import type { Command } from 'commander';
import { listRuns } from '../../history/runs.ts';
import type { HistoryFilter } from '../../history/select.ts';
import { renderRuns } from '../../report/history/runs.ts';
import { listSome } from '../../support/text.ts';
import {
  addHistoryFlags,
  parsePositiveCount,
  parseSince,
  printAnswer,
  withHistory,
  type AnswerFormat,
  type HistoryFlags,
} from '../history-source.ts';
import { examples, formatOption } from '../options.ts';
import { printNote } from '../output.ts';

interface Flags extends HistoryFlags, HistoryFilter {
  limit: number;
  format: AnswerFormat;
}

export function register(program: Command): void {
  addHistoryFlags(program.command('history'))
    .description('list past runs, newest first')
    .option('--task <name>', 'only runs of this task')
    .option('--agent <name>', 'only runs that this agent was in')
    .option('--since <when>', 'only runs since then, such as 7d or 2026-01-31', parseSince)
    .option('--limit <count>', 'how many runs to show', parsePositiveCount, 20)
    .addOption(formatOption('terminal', 'markdown', 'json'))
    .addHelpText('after', examples('patchrace history --agent claude --limit 5'))
    .action(({ limit, ...flags }: Flags) =>
      withHistory(flags, (history) => {
        const runs = listRuns(history.records, flags);
        printAnswer(runs.slice(0, limit), {
          history,
          format: flags.format,
          render: (shown, format) => renderRuns(shown, format, runs.length),
        });
        if (history.unfinished.length > 0) {
          const ids = listSome(history.unfinished.toReversed());
          printNote(`Killed or still going: ${ids}. \`patchrace results ID\` shows the attempts that one finished.`);
        }
      }),
    );
}
