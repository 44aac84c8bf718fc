// One project: a change that adds a wrong function with a failing test, and agents that each mend it and add a test.
import { spawnSync } from 'node:child_process';
import { appendFileSync, readFileSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { recordSchema, type RunRecord } from '../../src/record/schema.ts';
import { shellWord } from '../../src/support/shell.ts';
import { percentile, withFolder } from '../speed/measure.ts';
import { DIALECTS } from './dialects.ts';

export type Project = Record<
  'repo' | 'head_sha' | 'dialect' | 'source' | 'test' | 'setup_command' | 'test_command',
  string
>;

export interface Measured {
  suiteSeconds: number;
  /** `seconds` is all of the race's time but its setup. */
  races: { agents: number; seconds: number; time: RunRecord['time'] }[];
}

interface Options {
  clone: string;
  cli: string;
  agentCounts: number[];
  plainRuns: number;
}

export function measureProject(project: Project, { clone, cli, agentCounts, plainRuns }: Options): Measured {
  const dialect = DIALECTS[project.dialect];
  if (dialect === undefined)
    throw new Error(`The dialect of ${project.repo} is none of ${Object.keys(DIALECTS).join(', ')}.`);
  return withFolder((folder) => {
    const directory = join(folder, 'project');
    const env = { ...process.env, PATCHRACE_HOME: join(folder, 'store') };
    const timed = (line: string, cwd = directory): { seconds: number; stdout: string } => {
      const began = performance.now();
      const { status, stdout, stderr } = spawnSync(line, {
        cwd,
        env,
        shell: true,
        encoding: 'utf8',
        maxBuffer: 2 ** 28,
      });
      if (status !== 0)
        throw new Error(`"${line}" exited with ${status ?? 'a signal'}: ${(stdout + stderr).slice(-3000)}`);
      return { seconds: (performance.now() - began) / 1000, stdout };
    };

    timed(
      `git clone --quiet ${shellWord(clone)} project && cd project && git checkout --quiet -B base ${project.head_sha}`,
      folder,
    );
    timed(project.setup_command);
    // The first run fills the caches, and is not counted.
    const plain = Array.from({ length: plainRuns + 1 }, () => timed(project.test_command).seconds).slice(1);

    const [source, test] = [join(directory, project.source), join(directory, project.test)];
    const original = readFileSync(source, 'utf8');
    appendFileSync(source, dialect.source('n + 2'));
    appendFileSync(test, dialect.test('doubles', 4, project));
    timed(
      'git checkout --quiet -b change && git -c user.name=bench -c user.email=bench@localhost commit --quiet -am "Add twice"',
    );

    const agent = (number: number): { name: string; command: string } => ({
      name: `agent-${number}`,
      command: [
        `printf %s ${shellWord(original + dialect.source(`n * ${number + 2} - n * ${number}`))} >${project.source}`,
        `printf %s ${shellWord(dialect.test(`doubles_${number}`, 10 + number, project))} >>${project.test}`,
      ].join(' && '),
    });
    const races = agentCounts.map((count) => {
      const agents = Array.from({ length: count }, (_, index) => agent(index + 1));
      const { setup_command, test_command } = project;
      writeFileSync(join(folder, 'settings.yml'), JSON.stringify({ agents, setup_command, test_command }));
      const args = [process.execPath, cli, 'run', '--base', 'base', '--config', '../settings.yml', '--format', 'json'];
      const { seconds, stdout } = timed(args.map(shellWord).join(' '));
      const { attempts = [], time } = recordSchema.parse(JSON.parse(stdout));
      // A race that skipped its evidence would be fast for the wrong reason.
      const proven = attempts.filter(({ outcome, tests }) => outcome === 'solved' && tests.proof.length === 1);
      if (proven.length !== count)
        throw new Error(
          `Not every agent was solved with proof: ${JSON.stringify(attempts.map(({ reasons }) => reasons))}`,
        );
      const setup = time?.steps.find(({ purpose }) => purpose === 'setup')?.seconds ?? 0;
      return { agents: count, seconds: seconds - setup, time };
    });
    return { suiteSeconds: percentile(plain, 0.49), races };
  });
}
