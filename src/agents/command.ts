// Any shell line as an agent: the prompt on stdin, the answer on stdout.
import { join } from 'node:path';
import { findExecutable } from '../process/which.ts';
import type { CommandResult } from '../process/types.ts';
import type { Environment } from '../support/context.ts';
import type { Problem } from '../support/errors.ts';
import { shellWord } from '../support/shell.ts';
import { baseCommand } from './base-command.ts';
import type { Report } from './clis/types.ts';
import { readHomeJson, writeHomeFile } from './home-files.ts';
import { countAt, numberAt, textAt } from './json.ts';
import { composePrompt } from './prompt.ts';
import { emptyReport, noteUsage } from './report.ts';
import type { AgentCheck, AgentRequest, AgentSetup, Session } from './types.ts';

const USAGE_FILE = '.patchrace-usage.json';
const SHELL_WORDS = new Set(
  `. : alias case cd command echo eval exec exit export false for function if kill printf pwd read set source test time
   trap true type ulimit umask unset until wait while`.split(/\s+/),
);

export function checkCommand(setup: AgentSetup, env: Environment): AgentCheck {
  const program = missingFirstProgram(setup.command ?? '', env);
  return program === undefined ? { ready: true } : { ready: false, problem: notFound(program, setup) };
}

/** The program that a shell line starts with, if it is surely not there. Only a run can tell of one in the tree. */
export function missingFirstProgram(line: string, env: Environment): string | undefined {
  const program = /^\s*(?:\w+=[\w./-]*\s+)*(\/[\w./+@-]+|\w[\w.+@-]*)(?:\s+(?![\s(])|\s*$)/.exec(line)?.[1];
  if (program === undefined || SHELL_WORDS.has(program) || /\|\||\bPATH=/.test(line)) return undefined;
  return findExecutable(program, env) === undefined ? program : undefined;
}

export async function runCommand(request: AgentRequest, home: string): Promise<Session> {
  const { setup, toolchain } = request;
  await writeHomeFile(home, USAGE_FILE, '');
  const result = await request.isolation.run({
    ...baseCommand(request, home),
    command: [setup.command?.trimEnd(), ...setup.args.map(shellWord)].join(' '),
    env: {
      ...toolchain.env,
      PATCHRACE_ACCESS: request.access,
      PATCHRACE_USAGE_FILE: join(home, USAGE_FILE),
      ...(setup.model !== undefined && { PATCHRACE_MODEL: setup.model }),
      ...(request.budgetUsd !== undefined && { PATCHRACE_BUDGET_USD: String(request.budgetUsd) }),
    },
    input: composePrompt(request),
  });
  const report = { ...readUsage(await readHomeJson(home, USAGE_FILE)), answer: result.stdout };
  return { result, report, problem: programNotFound(result, setup) };
}

function readUsage(usage: unknown): Report {
  const report = { ...emptyReport(), model: textAt(usage, 'model'), reportedUsd: numberAt(usage, 'cost_usd') };
  const tokens = {
    input: countAt(usage, 'input_tokens'),
    cacheRead: countAt(usage, 'cache_read_tokens'),
    cacheWrite: countAt(usage, 'cache_write_tokens'),
    output: countAt(usage, 'output_tokens'),
  };
  noteUsage(report, { tokens, requests: countAt(usage, 'requests') });
  return report;
}

/** A program that the agent itself failed to find is its own affair, so the name must be in the line. */
function programNotFound({ exitCode, stderr }: CommandResult, setup: AgentSetup): Problem | undefined {
  if (exitCode !== 127) return undefined;
  const program = /: ([^:\n]{1,500}): (?:(?:command )?not found|No such file or directory)$/m.exec(stderr)?.[1];
  return program !== undefined && setup.command?.includes(program) ? notFound(program, setup) : undefined;
}

function notFound(program: string, setup: AgentSetup): Problem {
  return {
    message: `The program "${program}" of agent "${setup.name}" was not found.`,
    remedy: 'Install it and put it on PATH, or give its path. A sandbox shows further folders through sandbox_paths.',
  };
}
