import type { Command } from 'commander';
import { examples } from '../options.ts';
import { addRaceFlags, runRaceCommand } from '../race-command.ts';

export function register(program: Command): void {
  addRaceFlags(program.command('run').description('race agents on a task file, a built-in task or a change'))
    .option('--first-to-pass', 'stop the rest once an entry is judged a pass')
    .addHelpText(
      'after',
      examples(
        'patchrace run --base main -a claude -a codex',
        'patchrace run task.yaml --runs 3',
        'patchrace run --builtin lru-cache -a gemini',
      ),
    )
    .action(runRaceCommand);
}
