import { listSome, plural } from '../../support/text.ts';
import type { Change } from '../change/change.ts';
import { indexesOf, type ChangedFile } from '../change/changed-file.ts';
import { Bag } from '../change/words.ts';
import type { Choice } from '../languages/language.ts';
import type { Hit } from '../rule.ts';
import type { Outline } from '../syntax/outline.ts';
import type { Source } from '../syntax/source.ts';
import { editorConfigFor, type EditorConfig } from './editor-config.ts';
import { neighboursOf } from './neighbours.ts';

/** A way of writing that the file already uses this often is not the change's doing. */
const PRECEDENTS = 3;

/** Something that can be written in several ways, and how to tell them apart. */
export interface Habit {
  /** Plural: what is counted. No two habits of one language share it. */
  subject: string;
  /** The variant that a line shows, if any. */
  observeAt: (index: number, outline: Outline, source: Source) => string | undefined;
  /** The name that was observed, if the habit is about names. */
  nameAt?: (index: number, outline: Outline) => string | undefined;
  /** How many cases make a convention, and what share of them must agree. */
  least: number;
  agreement: number;
  /** A file with enough cases of its own is its own authority. */
  isLocal?: boolean;
  declaredIn?: (config: EditorConfig) => string | undefined;
}

interface Convention {
  variant: string;
  evidence: string;
}

type View = (source: Source) => Outline | Promise<Outline>;

const sketchCounts = new WeakMap<Source, Map<string, string[]>>();

export function habitOf({ subject, variants, readsStrings }: Choice, bar: Pick<Habit, 'least' | 'agreement'>): Habit {
  const patterns = Object.entries(variants);
  const observeAt: Habit['observeAt'] = (index, { code, plain, continued }) => {
    const line = (readsStrings === true ? plain : code)[index] ?? '';
    return line === '' || continued.has(index) ? undefined : patterns.find(([, pattern]) => pattern.test(line))?.[0];
  };
  return { subject, observeAt, ...bar };
}

/** One hit if the file's new lines depart from what the base clearly does. */
export async function checkHabit(change: Change, file: ChangedFile, habit: Habit): Promise<Hit[]> {
  const unusual = unprecedented(file, habit);
  if (unusual.size === 0) return [];

  // Sketches settle nearly every case. Grammars are loaded only to confirm a departure.
  const guess = await learn(change, file, habit);
  if (guess === undefined || [...unusual].every((variant) => variant === guess.variant)) return [];
  const convention = await learn(change, file, habit, (source) => source.parse());
  const outline = await file.after.parse();
  const departures = file.fresh.flatMap(({ index }) => {
    const variant = habit.observeAt(index, outline, file.after);
    if (variant === undefined || variant === convention?.variant || !unusual.has(variant)) return [];
    const name = habit.nameAt?.(index, outline);
    // A name that the file used before was not chosen by this change.
    return name !== undefined && file.before.text.includes(name) ? [] : [{ index, variant, name }];
  });
  const [first] = departures;
  if (first === undefined || convention === undefined) return [];
  const alike = departures.filter(({ variant }) => variant === first.variant);
  const names = [...new Set(alike.flatMap(({ name }) => (name === undefined ? [] : [`\`${name}\``])))];
  const where = names.length > 0 ? listSome(names) : plural(alike.length, 'new line');
  return [{ file, index: first.index, message: `${where}: ${first.variant}, but ${convention.evidence}.` }];
}

/** Every case of a habit in some files, going by their sketches. Neighbours are shared, so each is read once. */
export function sketchedVariants(sources: readonly Source[], habit: Habit): string[] {
  return sources.flatMap((source) => {
    const known = sketchCounts.get(source) ?? new Map<string, string[]>();

    const variants = known.get(habit.subject) ?? variantsIn(source, source.sketch, habit);
    sketchCounts.set(source, known.set(habit.subject, variants));
    return variants;
  });
}

export function consensus(variants: readonly string[], habit: Habit, where: string): Convention | undefined {
  const counts = new Bag(variants);
  const variant = counts.commonest();
  if (variant === undefined || variants.length < habit.least) return undefined;
  const agreeing = counts.count(variant);
  if (agreeing < variants.length * habit.agreement) return undefined;
  return { variant, evidence: `${agreeing} of ${variants.length} ${habit.subject} ${where} are ${variant}` };
}

/** What the base does in and around a file, if it is clear. */
async function learn(change: Change, file: ChangedFile, habit: Habit, view?: View): Promise<Convention | undefined> {
  const casesIn = async (sources: Source[]): Promise<string[]> =>
    view === undefined
      ? sketchedVariants(sources, habit)
      : (await Promise.all(sources.map(async (source) => variantsIn(source, await view(source), habit)))).flat();
  const own = await casesIn([file.before]);
  if (habit.isLocal === true && own.length >= habit.least) return consensus(own, habit, 'in this file');
  const [config, neighbours] = await Promise.all([
    habit.declaredIn && editorConfigFor(change, file.path),
    neighboursOf(change, file),
  ]);
  const nearby = [...own, ...(await casesIn(neighbours))];
  const declared = config && habit.declaredIn?.(config);
  // A setting that the files around ignore is no convention.
  if (declared !== undefined && new Bag(nearby).count(declared) >= nearby.length / 2) {
    return { variant: declared, evidence: `.editorconfig asks for ${habit.subject} that are ${declared}` };
  }
  return consensus(nearby, habit, 'here');
}

function variantsIn(source: Source, outline: Outline, habit: Habit): string[] {
  return source.fullLines
    .map((_line, index) => habit.observeAt(index, outline, source))
    .filter((variant) => variant !== undefined);
}

/** The variants on a file's new lines that its untouched lines do not already use. */
function unprecedented({ fresh, added, after }: ChangedFile, habit: Habit): Set<string> {
  const missing = new Map<string, number>();
  for (const { index } of fresh) {
    const variant = habit.observeAt(index, after.sketch, after);
    if (variant !== undefined) missing.set(variant, PRECEDENTS);
  }
  const isAdded = missing.size === 0 ? new Set() : indexesOf(added);
  for (let index = 0; index < after.fullLines.length && missing.size > 0; index += 1) {
    const variant = isAdded.has(index) ? undefined : habit.observeAt(index, after.sketch, after);
    if (variant === undefined) continue;
    const left = (missing.get(variant) ?? 0) - 1;
    if (left > 0) missing.set(variant, left);
    else missing.delete(variant);
  }
  return new Set(missing.keys());
}
