// One file's section of a diff, in git's form or that of plain `diff -u`.
import { PatchraceError } from '../support/errors.ts';
import type { DiffCursor } from './diff-cursor.ts';
import { readHunks } from './diff-hunk.ts';
import { commonPath, headerPath, NO_FILE, sideName, unquotePath } from './diff-paths.ts';
import type { FileDiff } from './diff-types.ts';

const GIT_FIELD =
  /^(old mode|new mode|new file mode|deleted file mode|(?:rename|copy) (?:from|to)|(?:dis)?similarity index|index) (.*)$/s;
const BINARY_NOTICE = /^Binary files (.+) and (.+) differ\r?$/s;
const SUBMODULE_NOTICE = /^Submodule (.+) [\da-f]{7,}\.{2,3}[\da-f]{7,}/;
/** `diff -N` dates a missing file at the epoch, in the local time zone. */
const EPOCH = /\s(1970-01-01|1969-12-31) /;
const KINDS: Record<string, FileDiff['kind'] | undefined> = { 120000: 'symlink', 160000: 'submodule' };

/** Reads the section that starts at the cursor, if one does. */
export function readFileSection(cursor: DiffCursor): FileDiff | undefined {
  const line = cursor.line ?? '';
  if (line.startsWith('diff --git ')) return readGitSection(cursor);
  if (atSideNames(cursor)) return readPlainSection(cursor);
  if (/^diff --(cc|combined) /.test(line)) {
    throw new PatchraceError(
      'This is the combined diff of a merge, which leaves out most of the change.',
      'Compare the merge with its first parent: git diff MERGE^ MERGE.',
    );
  }
  if (/^@@ -\d+(,\d+)? \+\d/.test(line)) throw cursor.damaged('a hunk has no "---" and "+++" lines to name its file');
  return readNotice(cursor);
}

function atSideNames(cursor: DiffCursor): boolean {
  return cursor.line?.startsWith('--- ') === true && cursor.nextStartsWith('+++ ');
}

function readGitSection(cursor: DiffCursor): FileDiff {
  const names = cursor.takeHeader().slice('diff --git '.length);
  const fields = new Map<string, string>();
  for (let field; (field = GIT_FIELD.exec(cursor.line ?? '')); cursor.advance()) {
    fields.set(field[1] ?? '', field[2] ?? '');
  }
  const isBinary = /^(GIT binary patch|Binary files )/.test(cursor.line ?? '');
  if (isBinary) cursor.advance();
  const content = atSideNames(cursor) ? readPlainSection(cursor) : undefined;
  const hunks = content?.hunks ?? readHunks(cursor);
  if (fields.size === 0 && hunks.length === 0 && !isBinary) throw cursor.damaged('nothing follows "diff --git"');

  const source = fields.get('rename from') ?? fields.get('copy from');
  const target = fields.get('rename to') ?? fields.get('copy to');
  // Only `git diff --no-index` gives two names without calling it a rename.
  const path =
    target === undefined ? (headerPath(names) ?? content?.path ?? names.replace(/^.* b\//, '')) : unquotePath(target);
  const [, oldBlob, blob, sameMode] = /^([\da-f]+)\.\.([\da-f]+)(?: (\d+))?/.exec(fields.get('index') ?? '') ?? [];
  const oldMode = fields.get('old mode') ?? fields.get('deleted file mode') ?? sameMode;
  const mode = fields.get('new mode') ?? fields.get('new file mode') ?? sameMode;
  return {
    path,
    oldPath: source === undefined ? path : unquotePath(source),
    status: gitStatus(fields) ?? content?.status ?? 'modified',
    kind: KINDS[mode ?? oldMode ?? ''] ?? (isBinary ? 'binary' : 'text'),
    ...(isObjectId(blob) && { blob }),
    ...(isObjectId(oldBlob) && { oldBlob }),
    ...(mode !== undefined && { mode }),
    ...(oldMode !== undefined && { oldMode }),
    hunks,
  };
}

function gitStatus(fields: Map<string, string>): FileDiff['status'] | undefined {
  if (fields.has('new file mode')) return 'added';
  if (fields.has('deleted file mode')) return 'deleted';
  if (fields.has('rename to')) return 'renamed';
  return fields.has('copy to') ? 'copied' : undefined;
}

function isObjectId(id: string | undefined): id is string {
  return id !== undefined && /[^0]/.test(id);
}

function readPlainSection(cursor: DiffCursor): FileDiff {
  const oldLine = cursor.takeHeader();
  const newLine = cursor.takeHeader();
  const hunks = readHunks(cursor);
  const [first] = hunks;
  if (first === undefined) throw cursor.damaged('no hunk follows the "+++" line');
  const [oldName, newName] = [sideName(oldLine), sideName(newLine)];
  const path = commonPath(oldName, newName);
  let status: FileDiff['status'] = 'modified';
  if (oldName === NO_FILE || (EPOCH.test(oldLine) && first.oldStart === 0)) status = 'added';
  else if (newName === NO_FILE || (EPOCH.test(newLine) && first.newStart === 0)) status = 'deleted';
  return { path, oldPath: path, status, kind: 'text', hunks };
}

/** A change told in one line: a binary file by plain diff, or a submodule under git's `diff.submodule=log`. */
function readNotice(cursor: DiffCursor): FileDiff | undefined {
  const binary = BINARY_NOTICE.exec(cursor.line ?? '');
  const path = binary ? commonPath(binary[1] ?? '', binary[2] ?? '') : SUBMODULE_NOTICE.exec(cursor.line ?? '')?.[1];
  if (path === undefined) return undefined;
  cursor.advance();
  return { path, oldPath: path, status: 'modified', kind: binary ? 'binary' : 'submodule', hunks: [] };
}
