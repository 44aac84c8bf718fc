// Reading a run. It may have come from an artifact or a branch, so nothing in it is trusted.
import { createHash } from 'node:crypto';
import { closeSync, constants, fstatSync, openSync, readFileSync, readSync } from 'node:fs';
import { realpath, stat } from 'node:fs/promises';
import { dirname, join, resolve } from 'node:path';
import * as z from 'zod';
import { errorCode, errorMessage, PatchraceError } from '../support/errors.ts';
import { oneLine, truncate } from '../support/text.ts';
import { recordSchema, type RunRecord, type SavedRun } from './schema.ts';
import { RECORD_FILE, staysInside } from './store-layout.ts';
import { SCHEMA_VERSION } from './vocabulary.ts';

/** What lies where a record should. */
export type RecordReading =
  { status: 'whole'; record: RunRecord } | { status: 'absent' } | { status: 'damaged' | 'newer'; reason: string };

const MAX_FILE_BYTES = 256 * 2 ** 20;

/** Compiled on first use. A history is thousands of records, and this checks each several times faster. */
let compiledSchema: typeof recordSchema | undefined;

/** Shared, so that reading a record costs one system call and no allocation. */
const textBuffer = Buffer.allocUnsafe(2 ** 18);

const REMEDIES = {
  damaged: 'Restore it from a copy, or delete its folder.',
  newer: 'Upgrade patchrace to read it.',
};

/** The run in a folder, or the one that a record file describes. */
export async function readRun(directoryOrRecordFile: string): Promise<SavedRun> {
  const path = resolve(directoryOrRecordFile);
  const found = await stat(path).catch(() => undefined);
  // The caller's own path may pass through links. Only those inside the folder are suspect.
  const file = found?.isFile() ? await realpath(path) : join(path, RECORD_FILE);
  const reading = readRecord(file);
  if (reading.status === 'whole') return { record: reading.record, directory: dirname(file) };
  if (reading.status === 'absent') {
    throw new PatchraceError(`There is no record at ${path}.`, `Name a finished run's folder or its ${RECORD_FILE}.`);
  }
  throw new PatchraceError(`${file} ${reading.reason}.`, REMEDIES[reading.status]);
}

/** Synchronous, because that reads thousands of small files several times faster. */
export function readRecord(file: string): RecordReading {
  let document: unknown;
  try {
    document = JSON.parse(withRegularFile(file, MAX_FILE_BYTES, readText));
  } catch (error) {
    if (['ENOENT', 'ENOTDIR'].includes(errorCode(error) ?? '')) return { status: 'absent' };
    return damaged(error instanceof SyntaxError ? 'it is not whole JSON' : errorMessage(error));
  }

  const version = (document as { schemaVersion?: unknown } | null)?.schemaVersion;
  if (typeof version === 'number' && version > SCHEMA_VERSION) {
    const reason = `is in a newer format, version ${version}, and this patchrace reads version ${SCHEMA_VERSION}`;
    return { status: 'newer', reason };
  }
  compiledSchema ??= z.compile(recordSchema);
  const { data: record, error } = compiledSchema.safeParse(document);
  if (record === undefined) {
    const [issue] = error.issues;
    return damaged(`${issue?.path.join('.') || 'the document'}: ${issue?.message ?? 'invalid'}`);
  }
  const outside = pathsOf(record).find((path) => !staysInside(path));
  if (outside !== undefined) return damaged(`the path "${outside}" leads out of its folder`);
  return { status: 'whole', record };
}

/** A patch or transcript. Refuses a path that leaves the folder, a link, and content that does not match its digest. */
export async function readRunFile(
  run: { directory: string; record: Pick<RunRecord, 'id' | 'files'> },
  path: string,
  { maxBytes = MAX_FILE_BYTES }: { maxBytes?: number } = {},
): Promise<Buffer> {
  const { id, files = {} } = run.record;
  const refusal = (reason: string): PatchraceError =>
    new PatchraceError(`Cannot read "${path}" of run ${id}: ${reason}.`, 'Check the run with `patchrace verify`.');
  if (!staysInside(path)) throw refusal('it leads out of its folder');

  let bytes: Buffer;
  try {
    const file = join(await realpath(run.directory), path);
    if ((await realpath(file)) !== file) throw new Error('it is reached through a link');
    bytes = readRegularFile(file, maxBytes);
  } catch (error) {
    throw refusal(errorCode(error) === 'ENOENT' ? 'it is missing' : errorMessage(error));
  }
  if (Object.hasOwn(files, path) && createHash('sha256').update(bytes).digest('hex') !== files[path]) {
    throw refusal('it was altered after the run');
  }
  return bytes;
}

/** Follows no link, and does not wait on a pipe. */
export function readRegularFile(file: string, maxBytes = MAX_FILE_BYTES): Buffer {
  return withRegularFile(file, maxBytes, (descriptor) => readFileSync(descriptor));
}

function readText(descriptor: number, size: number): string {
  if (size > textBuffer.length) return readFileSync(descriptor, 'utf8');
  return textBuffer.toString('utf8', 0, readSync(descriptor, textBuffer, 0, size, 0));
}

function withRegularFile<Content>(
  file: string,
  maxBytes: number,
  read: (descriptor: number, size: number) => Content,
): Content {
  let descriptor: number;
  try {
    descriptor = openSync(file, constants.O_RDONLY | constants.O_NOFOLLOW | constants.O_NONBLOCK);
  } catch (error) {
    throw errorCode(error) === 'ELOOP' ? new Error('it is a link') : error;
  }
  try {
    const status = fstatSync(descriptor);
    if (!status.isFile()) throw new Error('it is not a regular file');
    if (status.size > maxBytes) throw new Error(`it is larger than ${maxBytes} bytes`);
    return read(descriptor, status.size);
  } finally {
    closeSync(descriptor);
  }
}

function damaged(detail: string): RecordReading {
  return { status: 'damaged', reason: `is damaged: ${truncate(oneLine(detail), 200)}` };
}

function pathsOf({ files = {}, attempts = [] }: RunRecord): string[] {
  const named = attempts.flatMap(({ patchFile, transcriptFile }) => [patchFile, transcriptFile]);
  return [...Object.keys(files), ...named.filter((path) => typeof path === 'string')];
}
