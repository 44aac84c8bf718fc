import { Command } from 'commander';
import { VERSION } from '../support/assets.ts';

/** In the order of the help. Each is a file in commands/ that exports `register`. */
const COMMANDS = [
  'demo',
  'init',
  'doctor',
  'gate',
  'calibrate',
  'run',
  'race',
  'diff',
  'apply',
  'review',
  'tasks',
  'assess',
  'mine',
  'validate',
  'benchmark',
  'context-eval',
  'export',
  'results',
  'history',
  'leaderboard',
  'trend',
  'ratings',
  'dashboard',
  'verify',
];

interface CommandModule {
  register: (program: Command) => void;
}

/** The CLI. When `wanted` names a command, no other is loaded. */
export async function createProgram(wanted?: string): Promise<Command> {
  const program = new Command('patchrace')
    .description('Gate pull requests, race coding agents on them, and benchmark agents on your own code.')
    .version(VERSION)
    .showSuggestionAfterError()
    .exitOverride()
    .addHelpText('after', '\nExample:\n  patchrace demo');
  const names = wanted !== undefined && COMMANDS.includes(wanted) ? [wanted] : COMMANDS;
  const modules = await Promise.all(names.map((name) => import(`./commands/${name}.ts`) as Promise<CommandModule>));
  for (const { register } of modules) register(program);
  return program;
}
