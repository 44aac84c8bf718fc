import type { Command } from 'commander';
import { doctor } from '../../jobs/doctor.ts';
import { renderDiagnosis } from '../../report/terminal/doctor.ts';
import { mergeSettings } from '../../settings/merge.ts';
import { withContext } from '../context.ts';
import { EXIT } from '../exit.ts';
import { addCommonFlags, collect, examples, formatOption, type CommonFlags } from '../options.ts';
import { print, printJson, useColor } from '../output.ts';
import { loadCliSettings } from '../settings.ts';

interface DoctorFlags extends CommonFlags {
  agent?: string[];
  sandbox?: string;
  run?: boolean;
  format: 'terminal' | 'json';
}

export function register(program: Command): void {
  addCommonFlags(program.command('doctor'))
    .description('name each missing tool, key or permission with its remedy; spends nothing')
    .option('-a, --agent <name>', 'check this agent instead of those in the settings (repeatable)', collect)
    .option('--sandbox <mode>', 'auto, required or off')
    .option('--run', 'also run setup, the tests and lint on HEAD, with no agent')
    .addOption(formatOption('terminal', 'json'))
    .addHelpText(
      'after',
      examples('patchrace doctor', 'patchrace doctor --run', 'patchrace doctor --agent claude --sandbox required'),
    )
    .action(async (flags: DoctorFlags) => {
      const diagnosis = await withContext((context) =>
        doctor({
          ...context,
          run: flags.run,
          async loadSettings() {
            const values = { agents: flags.agent?.join('\n') };
            const { settings, overrides, notes } = await loadCliSettings(context, flags, { values });
            return { settings: mergeSettings(settings, overrides), notes };
          },
        }),
      );
      if (flags.format === 'json') printJson(diagnosis);
      else print(renderDiagnosis(diagnosis, { color: useColor() }));
      process.exitCode = EXIT[diagnosis.verdict];
    });
}
