// Git calls a file binary when attributes say so, and a change can set attributes. Here only content decides.
import { diffTooLarge, MAX_DIFF_BYTES } from './diff-limits.ts';
import type { FileDiff } from './diff-types.ts';
import { runGit, type Repository } from './run.ts';

/** Git's own test looks for a zero byte this far. */
const SAMPLE_BYTES = 8000;
const BATCH_BYTES = 16 * 1024 * 1024;
/** A zero byte in a comment does not stop these from running or being read. */
const ALWAYS_TEXT = /\.([cm]?[jt]sx?|py|go|rs|java|cs|rb|php|sh|md|ya?ml)$/;

interface Sample {
  size: number;
  start: Buffer;
}

function isText(path: string, start: string): boolean {
  const zeros = start.split('\0').length - 1;
  // UTF-16, and the video streams that share TypeScript's extension, are full of them.
  return zeros === 0 || (ALWAYS_TEXT.test(path) && zeros <= 8 && !start.includes('\uFFFD'));
}

/** The files that git called binary although they hold text. */
export async function findHiddenText(repository: Repository, files: FileDiff[]): Promise<FileDiff[]> {
  const suspects = files.filter(({ kind }) => kind === 'binary');
  const shownBlob = (file: FileDiff): string => file.blob ?? file.oldBlob ?? '';
  const samples = await readSamples(repository, suspects.map(shownBlob));
  return suspects.filter((file) => {
    const sample = samples.get(shownBlob(file));
    if (sample === undefined || !isText(file.path, sample.start.toString().replace(/\uFFFD$/, ''))) return false;
    if (sample.size > MAX_DIFF_BYTES) throw diffTooLarge(`The text file ${file.path} in the diff`);
    return true;
  });
}

/** The file as binary, if attributes made git print binary content as lines. */
export function withoutBinaryLines(file: FileDiff): FileDiff {
  const [first] = file.hunks;
  if (file.kind !== 'text' || first === undefined) return file;
  const hiddenSide = file.status === 'deleted' ? 'added' : 'removed';
  let start = '';
  for (const { kind, text } of first.lines) {
    if (start.length >= SAMPLE_BYTES) break;
    if (kind !== hiddenSide) start += `${text}\n`;
  }
  const isFromTop = Math.max(first.oldStart, first.newStart) <= 1;
  return isFromTop && !isText(file.path, start.slice(0, SAMPLE_BYTES)) ? { ...file, kind: 'binary', hunks: [] } : file;
}

/** The start of each blob. A batch is cut off at a size, and the next begins after the last blob seen. */
async function readSamples(repository: Repository, ids: string[]): Promise<Map<string, Sample>> {
  const samples = new Map<string, Sample>();
  for (let waiting = [...new Set(ids)]; waiting.length > 0;) {
    const input = waiting.map((id) => `${id}\n`).join('');
    const { stdout } = await runGit(repository, ['cat-file', '--batch'], { input, maxBytes: BATCH_BYTES });
    let seen = 0;
    for (let offset = 0; offset < stdout.length; seen += 1) {
      const bodyStart = stdout.indexOf('\n', offset) + 1;
      const [id = '', , length] = stdout.toString('latin1', offset, bodyStart).split(' ');
      const size = Number(length);
      const sampleEnd = bodyStart + Math.min(size, SAMPLE_BYTES);
      if (bodyStart === 0 || !(sampleEnd <= stdout.length)) break;
      samples.set(id, { size, start: Buffer.from(stdout.subarray(bodyStart, sampleEnd)) });
      offset = bodyStart + size + 1;
    }
    waiting = waiting.slice(Math.max(seen, 1));
  }
  return samples;
}
