import { plural } from '../../support/text.ts';
import { perChange, type Change } from '../change/change.ts';
import type { ChangedFile } from '../change/changed-file.ts';
import { isSample } from '../change/paths.ts';
import { restylingOf, type Restyling } from '../change/restyling.ts';
import { Bag, isSubstantial } from '../change/words.ts';
import { consensus, sketchedVariants } from '../conventions/habit.ts';
import { editorConfigFor } from '../conventions/editor-config.ts';
import { layoutHabitsOf } from '../conventions/layout.ts';
import { neighboursOf } from '../conventions/neighbours.ts';
import { inEach, type Hit, type Rule } from '../rule.ts';
import type { Source } from '../syntax/source.ts';

const FORMATTER_CONFIG =
  /(^|\/)(\.editorconfig|\.gitattributes|\.git-blame-ignore-revs|\.?prettier[^/]*|\.?(eslint|oxfmt)[^/]*|biome\.jsonc?|\.?dprint\.json|\.?rustfmt\.toml|\.?ruff\.toml|\.clang-format|\.rubocop[^/]*|\.php[-_]cs[^/]*|phpcs\.xml[^/]*|\.golangci[^/]*)$/;
const FORMATTER =
  /\b(prettier|black|ruff|yapf|gofumpt|spotless|google-java-format|csharpier|php-cs-fixer|rubocop|biome|oxfmt|neostandard)\b/i;

const LEAST_LINES = 5;
const TIDYING_LINES = 8;
/** Restyling is gross when it covers this share of a file, or this many lines of a file that has no other edit. */
const GROSS_SHARE = 0.4;
const GROSS_LINES = 30;
/** A change is there to format when its other edits are at most this share of its restyled lines, over several files. */
const INCIDENTAL_SHARE = 0.25;
const SWEEP_FILES = 3;

type Restyled = Restyling & { file: ChangedFile };

export const reformatting: Rule = {
  id: 'reformatting',
  description: 'Lines reindented, requoted or rewrapped although the change did not need to touch them.',
  harm: 'The real change drowns in noise, blame is lost, and open branches conflict.',
  remedy: 'Restore these lines, and send any reformatting as a change of its own.',
  severity: 'warning',
  dimension: 'minimal-diff',
  points: 6,
  check,
};

function check(change: Change): Promise<Hit[]> | Hit[] {
  const files = change.files.filter(({ path }) => !isSample(path));
  const isSuspect = ({ added, removed, fresh }: ChangedFile): boolean =>
    Math.min(added.length, removed.length) > 1 && added.length + removed.length - fresh.length >= LEAST_LINES;
  if (!files.some(isSuspect)) return [];
  const measured = files.map((file) => ({ file, ...restylingOf(file) }));
  const restyled = measured.filter((each) => each.restyled.length >= LEAST_LINES);
  const edited = measured.reduce((sum, each) => sum + each.edited, 0);
  const total = measured.reduce((sum, each) => sum + each.restyled.length, 0);
  const largest = measured.reduce((most, each) => Math.max(most, each.restyled.length), 0);
  const isSpread =
    measured.filter((each) => each.restyled.length > 0).length >= SWEEP_FILES && total - largest >= LEAST_LINES;
  const isSweep = isSpread && edited <= total * INCIDENTAL_SHARE;
  const changesFormatter = files.some(isFormatterSetting);
  return inEach(restyled, async (each) => {
    const drift = await driftOf(change, each.file);
    if (drift === 'toward') return [];
    // A change that is there to format, or that changes the formatter, may do so, but not against the files around.
    const isIntended = changesFormatter || isSweep || (edited === 0 && !isShiftedWhole(each));
    if (isIntended && (drift === undefined || (changesFormatter && isSweep))) return [];
    // A few lines tidied on the way are no burden.
    if (drift === undefined && each.edited > 0 && each.restyled.length < TIDYING_LINES) return [];
    return [describe(each, drift?.evidence, restyled.length < SWEEP_FILES)];
  });
}

/** No formatter moves a whole file away from the left margin. */
function isShiftedWhole({ file: { before, after } }: Restyled): boolean {
  const reachesMargin = ({ lines }: Source): boolean => lines.some((line) => /^\w/.test(line));
  return reachesMargin(before) && !reachesMargin(after);
}

function isFormatterSetting({ path, language, fresh }: ChangedFile): boolean {
  if (FORMATTER_CONFIG.test(path)) return true;
  return (
    language === undefined &&
    /\.(json|toml|ya?ml|xml|gradle|cfg)$/.test(path) &&
    fresh.some(({ text }) => FORMATTER.test(text))
  );
}

function describe({ file, restyled, edited }: Restyled, evidence: string | undefined, isAlone: boolean): Hit {
  const count = restyled.length;
  const isWholesale = file.after.isWhole && count >= file.after.lines.filter(isSubstantial).length * GROSS_SHARE;
  const leavesStyle = evidence !== undefined && (isWholesale || edited === 0 || count >= GROSS_LINES);
  // Without such evidence, many files restyled a little are more likely a formatter's new version.
  const isMostlyNoise = file.language !== undefined && count >= 2 * LEAST_LINES && edited <= count / 2;
  const isBulky = isMostlyNoise && isAlone && (isWholesale || (edited === 0 && count >= GROSS_LINES));
  const rest = edited === 0 ? ', and nothing else in the file changed' : '';
  const found = `${plural(count, 'line')} changed only in spacing, quotes or line endings${rest}.`;
  const message = evidence === undefined ? found : `${found} ${evidence}.`;
  return { file, index: restyled[0], gross: leavesStyle || isBulky, message };
}

/** Whether the file as a whole took up the style of its surroundings, or left a style that they share. */
async function driftOf(change: Change, file: ChangedFile): Promise<'toward' | { evidence: string } | undefined> {
  let drift: 'toward' | undefined;
  for (const habit of layoutHabitsOf(file)) {
    const [before, after] = [sketchedVariants([file.before], habit), sketchedVariants([file.after], habit)];
    const [was, is] = [before, after].map((variants) => new Bag(variants).commonest());
    if (was === undefined || is === undefined || was === is) continue;
    const neighbours = await neighboursOf(change, file);
    const untouched = neighbours.filter(({ path }) => !change.touched.has(path));
    const around = sketchedVariants(untouched.length > 0 ? untouched : neighbours, habit);
    const wanted = habit.declaredIn?.(await editorConfigFor(change, file.path)) ?? new Bag(around).commonest();
    // When every file around is restyled alike, the convention itself is changing.
    const isGeneral =
      untouched.length === 0 &&
      neighbours.length >= SWEEP_FILES - 1 &&
      neighbours.every(({ path }) => rewrittenPaths(change).has(path));
    if (wanted === is || isGeneral) drift = 'toward';
    else {
      const convention = consensus([...before, ...around], habit, 'here') ?? consensus(before, habit, 'in this file');
      if (convention?.variant === was)
        return { evidence: `Its ${habit.subject} are now ${is}, but ${convention.evidence}` };
    }
  }
  return drift;
}

/** The files most of whose added lines say nothing new. */
const rewrittenPaths = perChange(
  ({ files }) =>
    new Set(files.filter(({ fresh, added }) => fresh.length < added.length / 2).map(({ oldPath }) => oldPath)),
);
