import { randomBytes } from 'node:crypto';
import { closeSync } from 'node:fs';
import { join } from 'node:path';
import { execa, type Options } from 'execa';
import { errorMessage, PatchraceError } from '../support/errors.ts';
import { BoundedOutput } from './bounded-output.ts';
import { MARKER_PREFIX } from './environment.ts';
import { LineSplitter } from './line-splitter.ts';
import { ProcessTree } from './process-tree.ts';
import { makePipes, openInput, openOutput, type OutputChannel } from './stdio.ts';
import type { Command, CommandResult } from './types.ts';

const STREAMS = ['stdout', 'stderr'] as const;
const REAP_SECONDS = 0.2;
const LONGEST_TIMER_MS = 2 ** 31 - 1;

export interface Launch {
  program: string;
  args: string[];
  env: Record<string, string>;
  /** The program only watches over the command, as bubblewrap does. */
  isSupervisor: boolean;
}

type Ending = Pick<CommandResult, 'exitCode' | 'timedOut' | 'aborted' | 'seconds'>;

/** Runs a process to its end, its timeout or an abort, and leaves nothing of it running. */
export async function supervise(launch: Launch, command: Command, scratch: string): Promise<CommandResult> {
  const marker = `${MARKER_PREFIX}${randomBytes(12).toString('hex')}`;
  const pathOf = (stream: string): string => join(scratch, `${marker}.${stream}`);
  const kept = { stdout: new BoundedOutput(), stderr: new BoundedOutput(), output: new BoundedOutput() };
  const listener = guardListener(command.onLine);
  const signal = AbortSignal.any([listener.failed, ...(command.signal ? [command.signal] : [])]);

  const stdin = await openInput(pathOf('stdin'), command.input);
  const channels: OutputChannel[] = [];
  let ending: Ending | undefined;
  try {
    await makePipes((command.stdoutToFile ? ['stderr'] : STREAMS).map(pathOf));
    for (const stream of STREAMS) {
      const lines = listener.splitters?.[stream];
      const channel = await openOutput(pathOf(stream), (chunk) => {
        kept[stream].write(chunk);
        kept.output.write(chunk);
        lines?.write(chunk);
      });
      channels.push(channel);
    }
    const fds = [stdin, ...channels.map(({ fd }) => fd)];
    ending = await runToEnd(launch, { ...command, signal }, { marker, fds });
  } finally {
    closeSync(stdin);
    const hurry = !ending || ending.timedOut || ending.aborted;
    await Promise.all(channels.map((channel) => channel.close({ hurry })));
  }
  for (const stream of STREAMS) listener.splitters?.[stream].end();
  listener.failed.throwIfAborted();
  return { ...ending, stdout: kept.stdout.text(), stderr: kept.stderr.text(), output: kept.output.text() };
}

/** An error from `onLine` would be uncaught in an I/O callback. It ends the command and is thrown afterwards. */
function guardListener(onLine: Command['onLine']): {
  failed: AbortSignal;
  splitters?: Record<(typeof STREAMS)[number], LineSplitter>;
} {
  const failure = new AbortController();
  if (!onLine) return { failed: failure.signal };
  const splitter = (stream: (typeof STREAMS)[number]): LineSplitter =>
    new LineSplitter((line) => {
      try {
        onLine(line, stream);
      } catch (error) {
        failure.abort(error);
      }
    });
  return { failed: failure.signal, splitters: { stdout: splitter('stdout'), stderr: splitter('stderr') } };
}

async function runToEnd(
  launch: Launch,
  { cwd, timeoutSeconds, signal }: Command & { signal: AbortSignal },
  { marker, fds }: { marker: string; fds: number[] },
): Promise<Ending> {
  if (signal.aborted) return { exitCode: null, timedOut: false, aborted: true, seconds: 0 };
  const startedAt = performance.now();
  const child = execa(launch.program, launch.args, {
    cwd,
    env: { ...launch.env, [marker]: '1' },
    extendEnv: false,
    // execa takes any descriptor, though its types list only the first few.
    stdio: fds as unknown as Options['stdio'],
    // A session of its own keeps the command away from our terminal and its signals.
    detached: true,
    reject: false,
  });
  if (child.pid === undefined) {
    const { cause, originalMessage } = await child;
    throw new PatchraceError(
      `A command could not be started in ${cwd}: ${originalMessage ?? errorMessage(cause)}.`,
      'Check that the folder exists and that no argument or variable is longer than 128 KiB.',
      { cause },
    );
  }
  const tree = new ProcessTree(child.pid, marker);
  const reason = await firstOf(child, timeoutSeconds, signal);
  const seconds = (performance.now() - startedAt) / 1000;
  await tree.end({ rootIsSupervisor: launch.isSupervisor });
  // A process that outlives SIGKILL, stuck in the kernel, is not waited for.
  await firstOf(child, REAP_SECONDS);
  const { exitCode } = child;
  // Shells and supervisors report death by a signal as 128 plus its number.
  const signalled = reason !== 'exit' && exitCode !== null && exitCode > 128;
  return {
    exitCode: signalled ? null : exitCode,
    timedOut: reason === 'timeout',
    aborted: reason === 'abort',
    seconds,
  };
}

function firstOf(exit: Promise<unknown>, seconds: number, signal?: AbortSignal): Promise<'exit' | 'timeout' | 'abort'> {
  return new Promise((resolve) => {
    const settle = (reason: 'exit' | 'timeout' | 'abort'): void => {
      clearTimeout(timer);
      signal?.removeEventListener('abort', onAbort);
      resolve(reason);
    };
    const onAbort = (): void => settle('abort');
    const timer = setTimeout(settle, Math.min(seconds * 1000, LONGEST_TIMER_MS), 'timeout');
    signal?.addEventListener('abort', onAbort);
    void exit.then(() => settle('exit'));
  });
}
