import { createReadStream, fstatSync, statSync } from 'node:fs';
import { errorCode, PatchraceError } from './errors.ts';

const STDIN = ['-', '/dev/stdin'];

/** Reads a file, a pipe or standard input (`-`), and gives up with `tooLarge` as soon as it passes `maxBytes`. */
export async function readInput(path: string, maxBytes: number, tooLarge: () => Error): Promise<Buffer> {
  const chunks: Buffer[] = [];
  let size = 0;
  try {
    // Standard input may be a socket, which cannot be opened by name.
    const isStdin = STDIN.includes(path);
    if ((isStdin ? fstatSync(0) : statSync(path)).size > maxBytes) throw tooLarge();
    for await (const chunk of (isStdin ? process.stdin : createReadStream(path)) as AsyncIterable<Buffer>) {
      size += chunk.length;
      if (size > maxBytes) throw tooLarge();
      chunks.push(chunk);
    }
  } catch (error) {
    if (errorCode(error) === 'ENOENT') throw new PatchraceError(`${path} does not exist.`, 'Check the path.');
    if (errorCode(error) === 'EISDIR') throw new PatchraceError(`${path} is a folder.`, 'Name a file.');
    throw error;
  }
  return Buffer.concat(chunks);
}
