import type { Command } from 'commander';
import { assessHistory } from '../../mine/mine.ts';
import { renderAssessment } from '../../report/terminal/mining.ts';
import { withContext } from '../context.ts';
import { addMiningFlags, type MiningFlags } from '../mining-flags.ts';
import { examples } from '../options.ts';
import { print, printJson } from '../output.ts';
import { loadCliSettings } from '../settings.ts';

export function register(program: Command): void {
  addMiningFlags(program.command('assess'))
    .description('preview which merged changes could become tasks, without running anything')
    .addHelpText('after', examples('patchrace assess --depth 500'))
    .action(async ({ ref, depth, format }: MiningFlags) => {
      const assessment = await withContext(async (context) =>
        assessHistory({ ...context, ...(await loadCliSettings(context, {})), ref, depth }),
      );
      if (format === 'json') printJson(assessment);
      else print(renderAssessment(assessment));
    });
}
