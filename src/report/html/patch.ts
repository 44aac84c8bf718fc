import { parseDiff } from '../../git/diff-parse.ts';
import type { DiffLine, FileDiff } from '../../git/diff-types.ts';
import type { SavedRun } from '../../record/schema.ts';
import { readRunFile } from '../../record/store.ts';
import { errorMessage } from '../../support/errors.ts';
import { spellInvisible, truncate } from '../../support/text.ts';
import { markup, type Content, type Markup } from './markup.ts';

/** Renders a run's patch. */
export type PatchReader = (run: SavedRun, path: string) => Promise<Content>;

const LARGEST_PATCH_BYTES = 10 * 2 ** 20;
const LONGEST_LINE = 1000;
const MOST_LINES = { patch: 1500, page: 60_000 };
const MARKS = { added: '+', removed: '−', context: ' ' };

/** One for each page, which stays quick to open because its patches share an allowance of lines. */
export function createPatchReader(): PatchReader {
  let allowance = MOST_LINES.page;
  return async (run, path) => {
    const where = markup`<p class="quiet">The whole patch is <code>${path}</code>, beside the record.</p>`;
    if (allowance <= 0) return where;
    let files: FileDiff[];
    try {
      files = parseDiff(await readRunFile(run, path, { maxBytes: LARGEST_PATCH_BYTES }));
    } catch (error) {
      return markup`<p class="quiet">The patch is not shown. ${errorMessage(error)}</p>`;
    }

    const shown: Markup[] = [];
    let room = Math.min(allowance, MOST_LINES.patch);
    for (const file of files) {
      const lines = file.hunks.flatMap((hunk, position) => (position === 0 ? hunk.lines : [undefined, ...hunk.lines]));
      if (room > 0) shown.push(fileBlock(file, lines.slice(0, room)));
      allowance -= Math.max(0, Math.min(room, lines.length + 1));
      room -= lines.length + 1;
    }
    return [shown, room < -1 && where];
  };
}

/** An undefined line is the gap between two hunks. */
function fileBlock({ path, oldPath, status, kind, mode, oldMode }: FileDiff, lines: (DiffLine | undefined)[]): Markup {
  const remarks = [
    status !== 'modified' && (oldPath === path ? status : `${status} from ${oldPath}`),
    kind !== 'text' && kind,
    mode && oldMode && mode !== oldMode && `mode ${oldMode} to ${mode}`,
  ].filter(Boolean);
  const code = lines.length > 0 && markup`<pre tabindex="0"><code>${lines.map(lineRow)}</code></pre>`;
  return markup`<div class="file"><p><code>${spellInvisible(path)}</code> <span class="quiet">${remarks.join(', ')}</span></p>${code}</div>`;
}

function lineRow(line: DiffLine | undefined): Markup {
  if (line === undefined) return markup`<span class="gap">⋯</span>`;
  const text = truncate(spellInvisible(line.text.replace(/\r$/, '')), LONGEST_LINE);
  return markup`<span class="${line.kind}" data-line="${line.number}">${MARKS[line.kind]} ${text}</span>`;
}
