import type { Command } from 'commander';
import { examples } from '../options.ts';
import { addRaceFlags, runRaceCommand, type RaceFlags } from '../race-command.ts';

export function register(program: Command): void {
  addRaceFlags(
    program.command('race').description('like run, but the first entry judged a pass wins and the rest are stopped'),
  )
    .addHelpText('after', examples('patchrace race task.yaml --agent claude --agent codex'))
    .action((task: string | undefined, flags: RaceFlags) => runRaceCommand(task, { ...flags, firstToPass: true }));
}
