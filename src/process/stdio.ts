// Node connects a child through sockets, on which `cat /dev/stdin` and `echo > /dev/stderr` fail.
// Commands get what a shell would give them instead: files and real pipes, unlinked once open.
import { closeSync, constants, openSync, rmSync } from 'node:fs';
import { open, writeFile } from 'node:fs/promises';
import { Socket, type OnReadOpts, type SocketConstructorOpts } from 'node:net';
import { setImmediate as nextTurn, setTimeout as sleep } from 'node:timers/promises';
import { execa } from 'execa';
import { statIfThere } from './paths.ts';

const CHUNK_BYTES = 64 * 1024;
const DRAIN_MS = 400;
const FILE_POLL_MS = 25;
const HURRIED_BACKLOG_BYTES = 16 * 1024 * 1024;

/** The chunk is valid only during the call. */
type OnChunk = (chunk: Buffer) => void;

export interface OutputChannel {
  /** The end that the child writes to. */
  fd: number;
  /** Delivers what is left and releases the channel. In a hurry, a large backlog is skipped. */
  close(options: { hurry: boolean }): Promise<void>;
}

/** A descriptor from which `input` can be read. The caller closes it. */
export async function openInput(path: string, input: string | undefined): Promise<number> {
  if (input === undefined) return openSync('/dev/null', 'r');
  try {
    await writeFile(path, input, { mode: 0o600 });
    return openSync(path, 'r');
  } finally {
    rmSync(path, { force: true });
  }
}

/** Makes named pipes where the system allows it. */
export async function makePipes(paths: string[]): Promise<void> {
  await execa('mkfifo', ['-m', '600', ...paths], {
    cwd: '/',
    env: { PATH: '/usr/bin:/bin:/run/current-system/sw/bin' },
    extendEnv: false,
    stdio: 'ignore',
    reject: false,
  });
}

/** Reads from the pipe at `path`, or else follows a new file there. */
export async function openOutput(path: string, onChunk: OnChunk): Promise<OutputChannel> {
  try {
    return statIfThere(path)?.isFIFO() ? readPipe(path, onChunk) : await followFile(path, onChunk);
  } finally {
    rmSync(path, { force: true });
  }
}

function readPipe(path: string, onChunk: OnChunk): OutputChannel {
  // One buffer serves every read, so that a flood of output makes no garbage.
  const buffer = Buffer.allocUnsafeSlow(CHUNK_BYTES);
  const options: SocketConstructorOpts & { onread: OnReadOpts } = {
    fd: openSync(path, constants.O_RDONLY | constants.O_NONBLOCK),
    writable: false,
    onread: {
      buffer,
      callback(length) {
        onChunk(buffer.subarray(0, length));
        return true;
      },
    },
  };
  const fd = openSync(path, constants.O_WRONLY);
  const reader = new Socket(options).resume();
  const ended = new Promise((resolve) => reader.on('error', resolve).on('close', resolve));
  return {
    fd,
    async close() {
      closeSync(fd);
      // The extra turn reads what arrived while a busy event loop let the timer run out.
      await Promise.race([ended, sleep(DRAIN_MS, undefined, { ref: false }).then(() => nextTurn())]);
      reader.destroy();
    },
  };
}

async function followFile(path: string, onChunk: OnChunk): Promise<OutputChannel> {
  const file = await open(path, 'a+', 0o600);
  const buffer = Buffer.allocUnsafeSlow(4 * CHUNK_BYTES);
  const closing = new AbortController();
  let position = 0;

  async function readChunk(): Promise<boolean> {
    const { bytesRead } = await file.read(buffer, 0, buffer.length, position);
    position += bytesRead;
    if (bytesRead > 0) onChunk(buffer.subarray(0, bytesRead));
    return bytesRead > 0;
  }

  async function follow(): Promise<void> {
    while (!closing.signal.aborted) {
      if (!(await readChunk())) await sleep(FILE_POLL_MS);
    }
  }

  // A failed read is tried again, and reported, on closing.
  const following = follow().catch(() => undefined);
  return {
    fd: file.fd,
    async close({ hurry }) {
      closing.abort();
      try {
        await following;
        const { size } = await file.stat();
        if (hurry) position = Math.max(position, size - HURRIED_BACKLOG_BYTES);
        while (position < size && (await readChunk()));
      } finally {
        await file.close();
      }
    },
  };
}
