import type { Command } from 'commander';
import { parsePositiveCount } from './history-source.ts';
import { formatOption } from './options.ts';

export interface MiningFlags {
  ref?: string;
  depth?: number;
  format: string;
}

export function addMiningFlags(command: Command): Command {
  return command
    .option('--ref <ref>', 'the branch whose history is read (default: HEAD)')
    .option('--depth <count>', 'how many of its commits to look at (default: 300)', parsePositiveCount)
    .addOption(formatOption('terminal', 'json'));
}
