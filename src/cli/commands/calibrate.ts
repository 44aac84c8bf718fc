import type { Command } from 'commander';
import { calibrate, DEFAULT_CHANGES } from '../../gate/calibrate.ts';
import { renderCalibration } from '../../report/terminal/calibration.ts';
import { mergeSettings } from '../../settings/merge.ts';
import { withContext } from '../context.ts';
import { parsePositiveCount } from '../history-source.ts';
import { examples, formatOption } from '../options.ts';
import { print, printJson, printNote, useColor } from '../output.ts';
import { loadCliSettings, minScoreFlag } from '../settings.ts';

interface Flags {
  last: number;
  branch?: string;
  minScore?: string;
  config?: string;
  format: 'terminal' | 'json';
}

export function register(program: Command): void {
  program
    .command('calibrate')
    .description("replay the gate on the repository's last merges, and suggest a threshold")
    .option('-n, --last <count>', 'how many changes to replay', parsePositiveCount, DEFAULT_CHANGES)
    .option('--branch <ref>', 'whose history to replay; by default the default branch')
    .option('--min-score <score>', 'the threshold to try; by default that of the settings, or 80')
    .option('--config <file>', 'settings file, read from disk')
    .addOption(formatOption('terminal', 'json'))
    .addHelpText('after', examples('patchrace calibrate --last 100'))
    .action(async ({ last, branch, minScore, config, format }: Flags) => {
      const calibration = await withContext(async (context) => {
        const { settings, notes } = await loadCliSettings(context, { config });
        notes.forEach(printNote);
        return calibrate({ ...context, last, branch, settings: mergeSettings(settings, minScoreFlag(minScore)) });
      });
      if (format === 'json') printJson(calibration);
      else print(renderCalibration(calibration, { color: useColor() }));
    });
}
