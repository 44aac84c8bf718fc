import type { Command } from 'commander';
import { demo } from '../../demo/demo.ts';
import { renderGate } from '../../report/terminal/gate.ts';
import { withContext } from '../context.ts';
import { examples, formatOption } from '../options.ts';
import { print, useColor } from '../output.ts';
import { printRace } from '../race-command.ts';
import { raceVerdict } from '../../record/standings.ts';
import { EXIT } from '../exit.ts';

export function register(program: Command): void {
  program
    .command('demo')
    .description('gate and race a small pull request with scripted agents; needs no key and no network')
    .addOption(formatOption('terminal', 'json'))
    .addHelpText('after', examples('patchrace demo'))
    .action(async ({ format }: { format: string }) => {
      const run = await withContext(demo);
      if (format === 'terminal' && run.record.gate)
        print(`\n${renderGate(run.record.gate, { color: useColor() })}\n\n`);
      printRace(run, format);
      if (format === 'terminal') print('\nNext, in a repository of your own: patchrace init');
      process.exitCode = EXIT[raceVerdict(run.record)];
    });
}
