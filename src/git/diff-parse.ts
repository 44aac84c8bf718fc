// The `diff` package's parser drops object ids and binary patches, and stops at a mail's signature.
import { decodeUtf16 } from '../support/encoding.ts';
import { PatchraceError } from '../support/errors.ts';
import { DiffCursor } from './diff-cursor.ts';
import { readFileSection } from './diff-file.ts';
import {
  diffTooLarge,
  MAX_DIFF_BYTES,
  MAX_DIFF_FILES,
  MAX_DIFF_LINES,
  tooManyFiles,
  tooManyLines,
} from './diff-limits.ts';
import { sumSeries } from './diff-series.ts';
import type { FileDiff } from './diff-types.ts';

export { formatDiff } from './diff-format.ts';

const ESCAPE = '\x1b';
const COLOUR = new RegExp(`${ESCAPE}\\[[\\d;]*[mK]`, 'g');
const ENCODED_MAIL = /^Content-Transfer-Encoding: (quoted-printable|base64)/i;

/** Reads a diff as people have them: from git or `diff -u`, in mails or a log, coloured, as CRLF or UTF-16. */
export function parseDiff(input: Uint8Array | string): FileDiff[] {
  if (input.length > MAX_DIFF_BYTES) throw diffTooLarge();
  const text = plainText(input);
  const sections = parseSections(text);
  if (sections.length === 0 && /\S/.test(text)) {
    throw new PatchraceError(
      'The input is not a diff: it has no "diff --git" line, and no "---" and "+++" lines.',
      'Give the output of git diff, git format-patch or diff -u.',
    );
  }
  return sumSeries(isNewestFirst(sections) ? sections.toReversed() : sections);
}

/** Every file's section, in order. Text between them, such as a commit message, is passed over. */
export function parseSections(text: string): FileDiff[] {
  refuseLongText(text);
  const cursor = new DiffCursor(text);
  const sections: FileDiff[] = [];
  const paths = new Set<string>();
  while (cursor.line !== undefined) {
    if (ENCODED_MAIL.test(cursor.line)) {
      throw new PatchraceError('The patch is inside an encoded mail.', 'Decode it first with git mailinfo or git am.');
    }
    const section = readFileSection(cursor);
    if (section === undefined) cursor.advance();
    else if (paths.add(section.path).size > MAX_DIFF_FILES) throw tooManyFiles();
    else sections.push(section);
  }
  return sections;
}

function plainText(input: Uint8Array | string): string {
  const decoded = typeof input === 'string' ? input : (decodeUtf16(input) ?? new TextDecoder().decode(input));
  const unmarked = decoded.replace(/^\uFEFF/, '');
  const text = unmarked.includes('\n') ? unmarked : unmarked.replaceAll('\r', '\n');
  // A line of a plain diff starts with its marker, and any colour codes in it are some file's content.
  return text.startsWith(ESCAPE) || text.includes(`\n${ESCAPE}`) ? text.replace(COLOUR, '') : text;
}

function refuseLongText(text: string): void {
  if (text.length <= MAX_DIFF_LINES) return;
  let lines = 0;
  for (let offset = text.indexOf('\n'); offset !== -1; offset = text.indexOf('\n', offset + 1)) {
    if (++lines > MAX_DIFF_LINES) throw tooManyLines();
  }
}

/** `git log -p` lists commits newest first. It shows where a file's section starts from what the next one makes. */
function isNewestFirst(sections: FileDiff[]): boolean {
  const previous = new Map<string, FileDiff>();
  for (const section of sections) {
    const above = previous.get(section.path);
    if (above !== undefined && (above.blob === section.oldBlob) !== (above.oldBlob === section.blob)) {
      return above.oldBlob === section.blob;
    }
    previous.set(section.path, section);
  }
  return false;
}
