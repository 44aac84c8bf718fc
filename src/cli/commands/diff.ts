import { Option, type Command } from 'commander';
import { diffTooLarge, MAX_DIFF_BYTES } from '../../git/diff-limits.ts';
import { settingsFromValues } from '../../settings/parse.ts';
import { PatchraceError } from '../../support/errors.ts';
import { readInput } from '../../support/input.ts';
import { formatTaskFile, taskFromDiff, type DiffTaskOptions } from '../../task/from-diff.ts';
import { collect, examples } from '../options.ts';
import { printData, printNote, writeOutput } from '../output.ts';

interface DiffFlags {
  file?: string;
  mode: DiffTaskOptions['mode'];
  agents?: string[];
  name?: string;
  output?: string;
  testCommand?: string;
  lintCommand?: string;
}

export function register(program: Command): void {
  program
    .command('diff')
    .description('turn a diff into a task file')
    .option('-f, --file <file>', 'read the diff from a file, not from stdin')
    .addOption(
      new Option('-m, --mode <mode>', 'what agents are to do').choices(['review', 'fix', 'improve']).default('review'),
    )
    .option('-a, --agents <names>', 'agents, by comma; repeatable', collect)
    .option('--name <name>', "the task's name")
    .option('-o, --output <file>', 'write the task here, not to stdout')
    .option('--test-command <line>', 'runs the tests')
    .option('--lint-command <line>', 'runs the linter')
    .addHelpText(
      'after',
      examples('git diff main...HEAD | patchrace diff --mode fix --agents claude,codex | patchrace run /dev/stdin'),
    )
    .action(writeTask);
}

async function writeTask({ file, mode, name, output, ...flags }: DiffFlags): Promise<void> {
  if (file === undefined && process.stdin.isTTY)
    throw new PatchraceError('No diff is given.', 'Pipe one in, or use --file.');
  const values = { agents: flags.agents?.join(','), test_command: flags.testCommand, lint_command: flags.lintCommand };
  const settings = settingsFromValues(values, 'The command line');
  const diff = await readInput(file ?? '-', MAX_DIFF_BYTES, diffTooLarge);
  const text = formatTaskFile(taskFromDiff({ diff, mode, name, settings }));
  if (output === undefined) {
    printData(text);
    return;
  }
  await writeOutput(output, text);
  printNote(`Wrote ${output}. Run it with: patchrace run ${output}`);
}
