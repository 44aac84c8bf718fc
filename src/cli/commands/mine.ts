import type { Command } from 'commander';
import { openRepository } from '../../git/repository.ts';
import { createTextLookUp } from '../../github/merged-text.ts';
import { mineTasks } from '../../mine/mine.ts';
import { renderMining } from '../../report/terminal/mining.ts';
import { withContext } from '../context.ts';
import { EXIT } from '../exit.ts';
import { parsePositiveCount } from '../history-source.ts';
import { addMiningFlags, type MiningFlags } from '../mining-flags.ts';
import { addCommonFlags, examples, type CommonFlags } from '../options.ts';
import { print, printJson } from '../output.ts';
import { loadCliSettings } from '../settings.ts';

interface Flags extends MiningFlags, CommonFlags {
  output: string;
  limit?: number;
}

export function register(program: Command): void {
  addCommonFlags(addMiningFlags(program.command('mine')))
    .description('turn merged changes into benchmark tasks, checked by their own tests')
    .option('-o, --output <folder>', 'where the task files go', 'patchrace-tasks')
    .option('--limit <count>', 'stop at this many tasks (default: 20)', parsePositiveCount)
    .option('--sandbox <mode>', 'auto, required or off')
    .addHelpText('after', examples('patchrace mine --limit 30'))
    .action(mine);
}

function mine(flags: Flags): Promise<void> {
  return withContext(async (context) => {
    const { ref, depth, output, limit } = flags;
    const lookUp = await createTextLookUp(await openRepository(context), context.env);
    const mining = await mineTasks({
      ...context,
      ...(await loadCliSettings(context, flags)),
      ref,
      depth,
      output,
      limit,
      lookUp,
    });
    if (flags.format === 'json') printJson(mining);
    else print(renderMining(mining, output));
    process.exitCode = mining.changes.some(({ file }) => file !== undefined) ? EXIT.pass : EXIT.fail;
  });
}
