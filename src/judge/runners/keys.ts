import { constants, openSync, readSync } from 'node:fs';
import { writeFile } from 'node:fs/promises';
import { Socket } from 'node:net';
import { join } from 'node:path';
import { execa } from 'execa';
import { reportReader } from './report-file.ts';

const LIMIT_BYTES = 4 * 2 ** 20;
const PIPE_BYTES = 2 ** 16;

/** Drains a named pipe as it fills. The function that it returns closes the pipe and gives all that came. */
function listen(path: string): () => string {
  const descriptor = openSync(path, constants.O_RDWR | constants.O_NONBLOCK);
  let text = '';
  const socket = new Socket({ fd: descriptor, readable: true, writable: false });
  socket.on('data', (chunk) => {
    if (text.length < LIMIT_BYTES) text += chunk.toString();
  });
  return () => {
    const rest = Buffer.alloc(PIPE_BYTES);
    try {
      return text + rest.toString('utf8', 0, readSync(descriptor, rest));
    } catch {
      return text;
    } finally {
      socket.destroy();
    }
  };
}

/**
 * Takes the key with which each probe signs its report, by the report's id, while `run` runs. A key that went down
 * the pipe cannot be read back or withdrawn, so the code under test can neither edit a report nor remove it unnoticed.
 * The command's stages tell of themselves down the same pipe. Where there are no named pipes, a file stands in.
 */
export async function collectKeys<Result>(
  reportDirectory: string,
  run: () => Promise<Result>,
): Promise<{ result: Result; keys: Map<string, string>; piped: string }> {
  const path = join(reportDirectory, 'keys');
  // The tests' PATH leads into the tree, whose programs must not run outside the sandbox.
  const { failed } = await execa('mkfifo', [path], { env: { PATH: '/usr/bin:/bin' }, extendEnv: false, reject: false });
  if (failed) await writeFile(path, '');
  const close = failed ? undefined : listen(path);
  let result: Result;
  let text: string | undefined;
  try {
    result = await run();
  } finally {
    text = close ? close() : await reportReader()(path);
  }

  const keys = new Map<string, string>();
  for (const [, id = '', key = ''] of (text ?? '').matchAll(/^([\da-f]{16}) ([\da-f]{32})\b/gm)) {
    if (!keys.has(id)) keys.set(id, key);
  }
  return { result, keys, piped: text ?? '' };
}
