import { existsSync } from 'node:fs';
import { basename, join } from 'node:path';
import { digestOfFile, listFolder, type FolderEntry } from './folder-files.ts';
import type { RunRecord } from './schema.ts';
import { signatureMatches } from './signature.ts';
import {
  BRANCH_MARKER,
  hasDigest,
  isTranscript,
  RECORD_FILE,
  REPORT_FILE,
  RUNS_FOLDER,
  SIGNATURE_FILE,
} from './store-layout.ts';
import { readRecord, readRegularFile } from './store.ts';

export interface FileProblem {
  path: string;
  kind: 'altered' | 'missing' | 'added' | 'damaged' | 'newer';
  /** Follows the path in a sentence. */
  message: string;
}

export interface RunCheck {
  id: string;
  /** `unknown` is a record in a newer format. `unfinished` has no record yet, which is no fault. */
  status: 'intact' | 'altered' | 'unknown' | 'unfinished';
  /** `unchecked` is a signature for which no key was given, or whose record cannot be read. */
  signature: 'valid' | 'invalid' | 'unchecked' | 'none';
  problems: FileProblem[];
}

const MAX_SIGNATURE_BYTES = 1024;

/** Holds a run's folder against its record, and with a key the record against its signature. It changes nothing. */
export async function verifyRun(directory: string, { key }: { key?: string } = {}): Promise<RunCheck> {
  const id = basename(directory);
  const entries = await listFolder(directory);
  const has = (name: string): boolean => entries.some(({ path }) => path === name);
  const unchecked = has(SIGNATURE_FILE) ? 'unchecked' : 'none';
  const reading = readRecord(join(directory, RECORD_FILE));

  if (reading.status === 'absent') {
    // The report is written after the record, so it shows that there was one.
    const problems = has(REPORT_FILE) ? [missing(RECORD_FILE)] : [];
    return { id, status: problems.length > 0 ? 'altered' : 'unfinished', signature: unchecked, problems };
  }
  if (reading.status !== 'whole') {
    const problems = [{ path: RECORD_FILE, kind: reading.status, message: reading.reason }];
    return { id, status: reading.status === 'newer' ? 'unknown' : 'altered', signature: unchecked, problems };
  }

  const problems = await checkFiles(directory, reading.record, entries);
  const isInStore = basename(join(directory, '..')) === RUNS_FOLDER;
  if (isInStore && reading.record.id !== id) {
    problems.push({ path: RECORD_FILE, kind: 'altered', message: `is that of another run, ${reading.record.id}` });
  }
  let signature: RunCheck['signature'] = unchecked;
  if (key !== undefined && unchecked === 'none') problems.push(missing(SIGNATURE_FILE));
  else if (key !== undefined) {
    const bytes = readRegularFile(join(directory, RECORD_FILE));
    signature = signatureMatches(bytes, readSignature(directory), key) ? 'valid' : 'invalid';
  }
  if (signature === 'invalid') {
    const message = 'does not match its signature: it was altered, or signed with another key';
    problems.push({ path: RECORD_FILE, kind: 'altered', message });
  }
  return { id, status: problems.length > 0 ? 'altered' : 'intact', signature, problems };
}

async function checkFiles(directory: string, record: RunRecord, entries: FolderEntry[]): Promise<FileProblem[]> {
  const expected = new Map(Object.entries(record.files ?? {}));
  const problems: FileProblem[] = [];
  for (const { path, regular } of entries.filter((entry) => hasDigest(entry.path))) {
    const digest = expected.get(path);
    if (digest === undefined) problems.push({ path, kind: 'added', message: 'was added' });
    else if (!regular) problems.push({ path, kind: 'altered', message: 'was altered: it is no longer a regular file' });
    else if ((await digestOfFile(join(directory, path))) !== digest) {
      problems.push({ path, kind: 'altered', message: 'was altered' });
    }
    expected.delete(path);
  }
  const isBranchCopy = existsSync(join(directory, '..', '..', BRANCH_MARKER));
  const gone = [...expected.keys()].filter((path) => !(isBranchCopy && isTranscript(record, path)));
  return [...problems, ...gone.map(missing)];
}

function readSignature(directory: string): string {
  try {
    return readRegularFile(join(directory, SIGNATURE_FILE), MAX_SIGNATURE_BYTES).toString();
  } catch {
    // A link or an outsized file is no signature, and fails to match like any other wrong one.
    return '';
  }
}

function missing(path: string): FileProblem {
  return { path, kind: 'missing', message: 'is missing' };
}
