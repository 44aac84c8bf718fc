import { NO_FILE, quotePath } from './diff-paths.ts';
import type { FileDiff, Hunk } from './diff-types.ts';

const MARKERS = { added: '+', removed: '-', context: ' ' };
const MODES = { text: '100644', binary: '100644', symlink: '120000', submodule: '160000' };

/** A diff in git's form. A binary file is only named. */
export function formatDiff(files: FileDiff[]): string {
  return files.map((file) => [...header(file), ...file.hunks.map(formatHunk), ''].join('\n')).join('');
}

function header(file: FileDiff): string[] {
  const { path, oldPath, status, kind, mode, oldMode, blob, oldBlob } = file;
  const [oldName, newName] = [quotePath(`a/${oldPath}`), quotePath(`b/${path}`)];
  const lines = [`diff --git ${oldName} ${newName}`];
  const keepsMode = status !== 'added' && status !== 'deleted' && (oldMode ?? mode) === (mode ?? oldMode);
  if (status === 'added') lines.push(`new file mode ${mode ?? MODES[kind]}`);
  else if (status === 'deleted') lines.push(`deleted file mode ${oldMode ?? MODES[kind]}`);
  else if (!keepsMode) lines.push(`old mode ${oldMode ?? ''}`, `new mode ${mode ?? ''}`);
  if (status === 'renamed' || status === 'copied') {
    const verb = status === 'renamed' ? 'rename' : 'copy';
    lines.push(`${verb} from ${quotePath(oldPath)}`, `${verb} to ${quotePath(path)}`);
  }
  const known = blob ?? oldBlob;
  if (known !== undefined) {
    const none = '0'.repeat(known.length);
    lines.push(`index ${oldBlob ?? none}..${blob ?? none}${keepsMode ? ` ${mode ?? MODES[kind]}` : ''}`);
  }
  const from = status === 'added' ? NO_FILE : oldName;
  const to = status === 'deleted' ? NO_FILE : newName;
  if (kind === 'binary') lines.push(`Binary files ${from} and ${to} differ`);
  else if (file.hunks.length > 0) lines.push(`--- ${from}`, `+++ ${to}`);
  return lines;
}

function formatHunk({ oldStart, newStart, lines }: Hunk): string {
  const oldCount = lines.filter(({ kind }) => kind !== 'added').length;
  const newCount = lines.filter(({ kind }) => kind !== 'removed').length;
  const body = lines.map(
    ({ kind, text, unterminated }) => `${MARKERS[kind]}${text}${unterminated ? '\n\\ No newline at end of file' : ''}`,
  );
  return `@@ -${oldStart},${oldCount} +${newStart},${newCount} @@\n${body.join('\n')}`;
}
