import type { Command } from 'commander';
import { shellWord } from '../../support/shell.ts';
import { oneLine } from '../../support/text.ts';
import { initRepository, initTask, type InitResult } from '../../task/init/init.ts';
import { withContext } from '../context.ts';
import { examples } from '../options.ts';
import { print } from '../output.ts';

const NEXT_STEPS = `
Next:
  1. Run patchrace calibrate to see what the gate would have blocked here.
  2. Merge these files, then make the gate job a required check.
  3. For races, add the secrets ANTHROPIC_API_KEY and OPENAI_API_KEY, and label a pull request "patchrace".`;

export function register(program: Command): void {
  program
    .command('init')
    .description('write settings and workflows for this repository or, given a name, a task template')
    .argument('[name]', 'the name of a task')
    .option('--no-tests', 'keep the gate static: do not have it run the tests')
    .addHelpText('after', examples('patchrace init', 'patchrace init fix-login'))
    .action((name: string | undefined, { tests }: { tests: boolean }) =>
      withContext(async (context) => {
        if (name === undefined) {
          print(describe(await initRepository({ ...context, gateRunsTests: tests })));
          return;
        }
        const path = oneLine(await initTask({ ...context, name }));
        print(`Wrote ${path}. Describe the task there, then: patchrace run ${shellWord(path)}`);
      }),
    );
}

function describe({ project: { test, evidence }, files }: InitResult): string {
  const lines = files.map(({ path, written }) => (written ? `Wrote ${path}` : `Kept ${oneLine(path)}, which exists`));
  if (!files.some(({ written }) => written)) return lines.join('\n');
  const found = test === undefined ? 'Found no tests.' : `Found tests from ${evidence ?? 'the files'}: ${test}`;
  return [oneLine(found), ...lines, NEXT_STEPS].join('\n');
}
