// An agent can put anything at a path in its home, such as a pipe or a link to a file of ours.
import { constants } from 'node:fs';
import { mkdir, open, readdir, realpath, rm, writeFile } from 'node:fs/promises';
import { dirname, join } from 'node:path';
import { createInterface } from 'node:readline';
import type { Readable } from 'node:stream';
import { text } from 'node:stream/consumers';
import { parseJsonObject } from '../support/json.ts';
import { compareText } from '../support/text.ts';
import { parseEvent } from './json.ts';

const DOCUMENT_LIMIT = 1_000_000;
const LOG_LIMIT = 50_000_000;

export async function writeHomeFile(home: string, path: string, content: string): Promise<void> {
  const target = join(home, path);
  await mkdir(dirname(target), { recursive: true });
  // Setup ran the change's code in the home that this one inherits from.
  await rm(target, { recursive: true, force: true });
  await writeFile(target, content, { mode: 0o600, flag: 'wx' });
}

/** The JSON document at a path in an agent's home, if there is one. */
export async function readHomeJson(home: string, path: string): Promise<unknown> {
  const stream = await openPlainFile(join(home, path), DOCUMENT_LIMIT);
  return stream && parseJsonObject(await text(stream));
}

/** Every entry of the `.jsonl` files under a folder of an agent's home. */
export async function* readHomeLogs(home: string, folder: string): AsyncGenerator {
  for (const path of await findLogs(join(home, folder))) {
    const input = await openPlainFile(path, LOG_LIMIT);
    if (input) for await (const line of createInterface({ input })) yield parseEvent(line);
  }
}

async function findLogs(folder: string): Promise<string[]> {
  const entries = await readdir(folder, { withFileTypes: true }).catch(() => []);
  const logs: string[] = [];
  for (const entry of entries) {
    const path = join(folder, entry.name);
    if (entry.isDirectory()) logs.push(...(await findLogs(path)));
    else if (path.endsWith('.jsonl')) logs.push(path);
  }
  return logs.sort(compareText);
}

async function openPlainFile(path: string, limit: number): Promise<Readable | undefined> {
  if ((await realpath(path).catch(() => undefined)) !== path) return undefined;
  const file = await open(path, constants.O_RDONLY | constants.O_NONBLOCK).catch(() => undefined);
  if ((await file?.stat())?.isFile()) return file?.createReadStream({ end: limit });
  await file?.close();
  return undefined;
}
