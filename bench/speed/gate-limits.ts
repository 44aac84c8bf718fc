// Input past each limit has to be refused by name, quickly, and with memory capped for the CLI and for git.
import { writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { GATE_CHANGE, generateRepository, timeWithMemory, withFolder } from './measure.ts';

/** Node 24 sets half of this aside for compiled code before it runs any. */
export const CAP_MEGABYTES = 1024;
// The limit on address space cannot be used, since V8 reserves gigabytes that it never touches.
const CAPPED = ['sh', '-c', `ulimit -d ${CAP_MEGABYTES * 1024} && exec "$@"`, 'sh'];
const LINE = `${'x'.repeat(63)}\n`;
const MEGABYTE = LINE.repeat(2 ** 14);

export interface Refusal {
  input: string;
  refused: boolean;
  milliseconds: number;
  megabytes: number;
}

interface Case {
  input: string;
  /** What the error has to name. */
  limit: string;
  /** Makes the input in a folder, and gives the CLI's arguments. */
  prepare: (folder: string) => string[];
}

function committing(files: number, content: (file: number) => string): Case['prepare'] {
  return (folder) => {
    generateRepository(
      folder,
      {},
      Object.fromEntries(Array.from({ length: files }, (_, file) => [`f${file}.txt`, content(file)])),
    );
    return GATE_CHANGE;
  };
}

function writing(flags: string[], content: () => string): Case['prepare'] {
  return (folder) => {
    writeFileSync(join(folder, 'input'), content());
    return ['gate', ...flags, 'input'];
  };
}

const asDiff = (content: () => string): Case['prepare'] => writing(['--diff'], content);
const asSettings = (content: () => string): Case['prepare'] => writing(['--diff', '/dev/null', '--config'], content);
const aliasLevels = Array.from(
  { length: 10 },
  (_, level) => `k${level + 1}: &a${level + 1} [${`*a${level},`.repeat(10)}]`,
);

const CASES: Case[] = [
  { input: 'a change of 150 MB', limit: '100 MB', prepare: committing(150, (file) => `${file}\n${MEGABYTE}`) },
  { input: 'a change with one file of 150 MB', limit: '100 MB', prepare: committing(1, () => MEGABYTE.repeat(150)) },
  { input: 'a change of 20,001 files', limit: '20,000 files', prepare: committing(20_001, (file) => `${file}\n`) },
  { input: 'a diff file of 101 MB', limit: '100 MB', prepare: asDiff(() => MEGABYTE.repeat(101)) },
  { input: 'an endless diff', limit: '100 MB', prepare: () => ['gate', '--diff', '/dev/zero'] },
  {
    input: 'a diff of 45 million lines',
    limit: '5,000,000 lines',
    prepare: asDiff(() => `--- /dev/null\n+++ b/a\n@@ -0,0 +1,45000000 @@\n${'+\n'.repeat(45e6)}`),
  },
  { input: 'settings of 11 MB', limit: '10 MB', prepare: asSettings(() => MEGABYTE.repeat(11)) },
  {
    input: 'settings of 4 million values',
    limit: 'YAML tokens',
    prepare: asSettings(() => `lanes: [${'a,'.repeat(4e6)}]`),
  },
  {
    input: 'aliases for 10 billion values',
    limit: 'aliases',
    prepare: asSettings(() => `k0: &a0 x\n${aliasLevels.join('\n')}`),
  },
];

export function measureRefusals(cli: string): Refusal[] {
  return CASES.map(({ input, limit, prepare }) =>
    withFolder((folder) => {
      const { exitCode, stderr, milliseconds, megabytes } = timeWithMemory([cli, ...prepare(folder)], folder, CAPPED);
      return { input, refused: exitCode === 2 && stderr.includes(limit), milliseconds, megabytes };
    }),
  );
}
