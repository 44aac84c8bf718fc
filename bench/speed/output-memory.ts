// Peak memory of the bundled CLI during a race in which an agent, or the test command, prints 1 GB.
import { mkdirSync, mkdtempSync, readFileSync, rmSync, writeFileSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { pathToFileURL } from 'node:url';
import { execa } from 'execa';
import type { RunRecord } from '../../src/record/schema.ts';

const BYTES = 2 ** 30;
const FLOODS = {
  'lines of 80 bytes': `yes ${'x'.repeat(79)} | head -c ${BYTES}`,
  'no newline': `head -c ${BYTES} /dev/zero`,
};

export interface OutputMemory {
  printer: 'agent' | 'test';
  shape: string;
  /** Peak resident memory of the CLI's own process. */
  megabytes: number;
  seconds: number;
}

/** `cli` is the path of a bundled cli.js. */
export async function measureOutputMemory(cli: string): Promise<OutputMemory[]> {
  const results: OutputMemory[] = [];
  for (const [shape, flood] of Object.entries(FLOODS)) {
    results.push({ printer: 'agent', shape, ...(await race(cli, `${flood} && touch done`, 'test -e done')) });
    results.push({ printer: 'test', shape, ...(await race(cli, 'touch done', `test -e done && ${flood}`)) });
  }
  return results;
}

async function race(cli: string, agent: string, test: string): Promise<Pick<OutputMemory, 'megabytes' | 'seconds'>> {
  const folder = mkdtempSync(join(tmpdir(), 'patchrace-bench-'));
  try {
    const repository = join(folder, 'repository');
    const env = { PATH: process.env.PATH, HOME: join(folder, 'home') };
    const run = execa({ cwd: repository, env, extendEnv: false, stdin: 'ignore' });
    for (const path of [repository, env.HOME]) mkdirSync(path);

    const task = { name: 'flood', description: 'Create the file `done`.', test_command: test };
    writeFileSync(
      join(repository, 'task.yaml'),
      JSON.stringify({ ...task, agents: [{ name: 'scripted', command: agent }] }),
    );
    writeFileSync(join(repository, 'README.md'), 'A project.\n');
    await run`git init -q`;
    await run`git add README.md`;
    await run`git -c user.name=bench -c user.email=bench@localhost commit -q -m Start`;

    const [gauge, peak] = [join(folder, 'gauge.mjs'), join(folder, 'peak')];
    writeFileSync(
      gauge,
      `import { writeFileSync } from 'node:fs';
      process.on('exit', () => writeFileSync(${JSON.stringify(peak)}, String(process.resourceUsage().maxRSS)));`,
    );
    const node = [process.execPath, '--import', pathToFileURL(gauge).href];
    const { stdout, durationMs } = await run`${node} ${cli} run task.yaml --format json`;

    // Both commands succeed only once all of their output has been read.
    const outcome = (JSON.parse(stdout) as RunRecord).attempts?.[0]?.outcome;
    if (outcome !== 'solved')
      throw new Error(`The race ended as ${outcome ?? 'nothing'}, so the output was not all printed.`);
    return { megabytes: (Number(readFileSync(peak, 'utf8')) * 1024) / 1e6, seconds: durationMs / 1000 };
  } finally {
    rmSync(folder, { recursive: true, force: true });
  }
}
