import type { Change } from '../change/change.ts';
import type { ChangedFile } from '../change/changed-file.ts';
import { extensionOf, folderOf, isDocument, isExample, isSample, nameOf, stemOf } from '../change/paths.ts';
import { languageOf } from '../languages/index.ts';
import { inEach, type Hit, type Rule } from '../rule.ts';

const PILE = 3;
const WHOLE_FILE_LINES = 25;

const BACKUP =
  /\.(bak|backup|orig|rej|old|sw[op]|save|tmp|temp)\d*$|~$|^#.*#$|[ ._-](copy( \d+)?|backup|bak|orig|old)\.\w+$|^Copy of | \(\d\)\.\w+$/i;
const OUTPUT =
  /\.(log|pid|prof|cpuprofile|stackdump)(\.\d+)?$|^(nohup|a|cover(age)?|c)\.out$|^([\w-]+[_-])?(out(put)?|results?|logs?|errors?|debug|stdout|stderr)\d*\.(txt|out)$/i;
const CACHE =
  /(^|\/)(\.DS_Store|Thumbs\.db|\.coverage|\.eslintcache|[^/]*\.(pyc|tsbuildinfo)|\.aider\.(chat|input|tags)[^/]*)$|(^|\/)(__pycache__|\.(pytest|mypy|ruff)_cache|\.nyc_output|htmlcov)\//;
const OUTPUT_AT_TOP = /^(([\w-]+[_-])?(output|results?)|debug[\w-]*)\.(json|txt|html)$|\.(patch|diff)$/i;
const SCRATCH =
  /^(scratch(pad)?|tmp|temp|untitled|asdf|wip|junk|delete_?me|repro(duce|duction)?)(\d*|[._-].*)$|^(debug|quick|manual|try|verify|my)[_-]\w|^test[_-]?(\d+|fix\w*|debug\w*|tmp|temp|script|manual|quick|repro\w*)$|[_-](scratch|tmp|temp)$/i;
const SCRATCH_AT_TOP = /^(debug|foo|try|play(ground)?|experiment\w*|(fix|check|patch|apply|test)[_-][\w-]+)$/i;
const SUMMARY =
  /(^|[_-])(summary|notes?|plan|analysis|report|progress|findings|investigation|walkthrough|complete[d]?|todos?|status|scratch(pad)?|handoff|description)([_-]|$)|^(implementation|solution|fix(es)?|changes[_-]made|work|refactor(ing)?)([_-]|$)/i;

export const leftoverFile: Rule = {
  id: 'leftover-file',
  description: 'A backup, log, cache, scratch script or work summary that came along with the change.',
  harm: 'It clutters the repository for good, and may hold local paths or data.',
  remedy: "Delete it, and put what reviewers should know in the pull request's description.",
  severity: 'warning',
  dimension: 'scope-discipline',
  points: 8,
  check,
};

async function check(change: Change): Promise<Hit[]> {
  const added = change.files.filter(
    ({ status, path }) => (status === 'added' || status === 'copied') && !isSample(path),
  );
  const suspects = added.flatMap((file) => {
    const kind = kindOf(file);
    return kind === undefined ? [] : [{ file, kind }];
  });
  if (suspects.length === 0) return [];
  const leftovers = new Set(suspects.map(({ file }) => file));
  const rest = change.files.filter(
    (file) =>
      !leftovers.has(file) && nameOf(file.path) !== '.gitignore' && !(file.status === 'added' && isDocument(file.path)),
  );
  const written = rest.flatMap(({ fresh }) => fresh.map(({ text }) => text)).join('\n');
  const hits = await inEach(suspects, async ({ file, kind }) => {
    const isUsed = written.includes(nameOf(file.path)) || (file.language !== undefined && isImported(file, written));
    return isUsed || (await hasPeers(change, file, kind))
      ? []
      : [{ file, message: `This looks like ${kind}, and nothing in the change refers to it.` }];
  });
  return hits.map((hit) => ({ ...hit, gross: hits.length >= PILE || isWholeCopy(hit.file) }));
}

/** `cart.js.bak` is no source file, so the rule for copies does not see it. */
function isWholeCopy({ path, fresh }: ChangedFile): boolean {
  const original = path.replace(/\.\w+$|~$/, '');
  return BACKUP.test(nameOf(path)) && languageOf(original) !== undefined && fresh.length >= WHOLE_FILE_LINES;
}

function kindOf({ path, language, isTest }: Pick<ChangedFile, 'path' | 'language' | 'isTest'>): string | undefined {
  const [name, stem, folder] = [nameOf(path), stemOf(path), folderOf(path)];
  if (CACHE.test(path)) return "a tool's cache";
  // `deep_copy.go` and `db-backup.sh` are named for what they do.
  if (BACKUP.test(name) && !(language !== undefined && /[_-](copy|backup)\.\w+$/i.test(name))) return 'a backup';
  if (folder === '' ? OUTPUT.test(name) || OUTPUT_AT_TOP.test(name) : OUTPUT.test(name) && !isTest)
    return 'the output of a run';
  const isScratchName =
    SCRATCH.test(stem) &&
    (folder === '' ||
      /^(scratch|tmp|temp|untitled|repro\w*)\d*$|^(scratch|tmp|test_?tmp)[_-]/i.test(stem) ||
      /^(scripts?|tools?)$/.test(folder));
  if (
    isScratchName ||
    /^\.?(tmp|temp|scratch)\//.test(path) ||
    (folder === '' && language !== undefined && SCRATCH_AT_TOP.test(stem) && !path.endsWith('.go'))
  ) {
    return isExample(path) ? undefined : 'a scratch file';
  }
  const isNote =
    /^(md|txt)$/.test(extensionOf(path)) && SUMMARY.test(stem) && !/release|upgrad|template|bug|security/i.test(path);
  return isNote && (folder === '' || (stem === stem.toUpperCase() && stem !== 'SUMMARY' && !folder.startsWith('.')))
    ? 'a summary of the work'
    : undefined;
}

function isImported({ path }: ChangedFile, written: string): boolean {
  const stem = stemOf(path).replace(/\W/g, '.');
  return new RegExp(`\\b(import|from|require\\w*|mod|use)\\b.*\\b${stem}\\b`).test(written);
}

/** Whether the folder already keeps such files on purpose. */
async function hasPeers({ base }: Change, file: ChangedFile, kind: string): Promise<boolean> {
  const entries = (await base?.list(folderOf(file.path))) ?? [];
  const alike = entries.filter(
    ({ path, type }) =>
      type === 'file' && extensionOf(path) === extensionOf(file.path) && kindOf({ ...file, path }) === kind,
  );
  return alike.length >= (file.isTest ? 1 : 2);
}
