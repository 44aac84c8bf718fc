import type { Command } from 'commander';
import { validateTask, type Validation } from '../../mine/validate.ts';
import { renderValidation } from '../../report/terminal/mining.ts';
import { PatchraceError } from '../../support/errors.ts';
import { readBuiltinTask } from '../../task/builtin.ts';
import { withContext } from '../context.ts';
import { EXIT } from '../exit.ts';
import { addCommonFlags, examples, formatOption, type CommonFlags } from '../options.ts';
import { print, printJson } from '../output.ts';
import { loadCliSettings } from '../settings.ts';
import { readTaskPaths } from '../task-paths.ts';

interface Flags extends CommonFlags {
  builtin?: string;
  format: string;
}

export function register(program: Command): void {
  addCommonFlags(program.command('validate'))
    .description('check that tasks set up, and that their tests can tell a solution from none')
    .argument('[tasks...]', 'task files, or folders of them')
    .option('--builtin <name>', 'a built-in task')
    .option('--sandbox <mode>', 'auto, required or off')
    .addOption(formatOption('terminal', 'json'))
    .addHelpText('after', examples('patchrace validate task.yaml'))
    .action(validate);
}

function validate(paths: string[], flags: Flags): Promise<void> {
  return withContext(async (context) => {
    const tasks = await readTaskPaths(context, paths);
    if (flags.builtin !== undefined) tasks.push({ task: await readBuiltinTask(flags.builtin) });
    if (tasks.length === 0)
      throw new PatchraceError('No task is given.', 'Name a task file or a folder, or use --builtin NAME.');
    const layers = await loadCliSettings(context, flags);
    const validations: Validation[] = [];
    for (const task of tasks) {
      const validation = await validateTask({ ...context, ...layers, ...task });
      if (flags.format !== 'json') print(renderValidation(validation));
      validations.push(validation);
    }
    if (flags.format === 'json') printJson(validations);
    process.exitCode = validations.some(({ problem }) => problem !== undefined) ? EXIT.fail : EXIT.pass;
  });
}
