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

export interface Observation {
  index: number;
  variant: string;
  /** The name that was seen, if the habit is about names. */
  name?: string;
}

/** Something that can be written in several ways, and how to tell them apart. */
export interface Habit {
  /** Plural: what is counted. */
  subject: string;
  observe(source: Source, outline: Outline, isWanted: (index: number) => boolean): Iterable<Observation>;
  /** How many cases make a convention, and what share of them must agree. */
  least: number;
  agreement: number;
  /** A file with enough cases of its own is its own authority. */
  isLocal?: boolean;
  declaredIn?: (config: EditorConfig) => string | undefined;
}

export interface Convention {
  variant: string;
  evidence: string;
}

/** An `observe` for what can be told from one line. */
export function byLine(
  variantAt: (index: number, outline: Outline, source: Source) => string | undefined,
): Habit['observe'] {
  return function* (source, outline, isWanted) {
    for (let index = 0; index < source.fullLines.length; index += 1) {
      const variant = isWanted(index) ? variantAt(index, outline, source) : undefined;
      if (variant !== undefined) yield { index, variant };
    }
  };
}

export function habitOf({ subject, variants, readsStrings }: Choice, bar: Pick<Habit, 'least' | 'agreement'>): Habit {
  const patterns = Object.entries(variants);
  const observe = byLine((index, { code, plain, continued }) => {
    const line = (readsStrings === true ? plain : code)[index] ?? '';
    return continued.has(index) ? undefined : patterns.find(([, pattern]) => pattern.test(line))?.[0];
  });
  return { subject, observe, ...bar };
}

/** One hit if the file's new lines depart from what the base clearly does. */
export async function checkHabit(change: Change, file: ChangedFile, habit: Habit): Promise<Hit[]> {
  const fresh = indexesOf(file.fresh);
  const observeFresh = (outline: Outline): Observation[] =>
    fresh.size === 0 ? [] : [...habit.observe(file.after, outline, (index) => fresh.has(index))];
  const unusual = withoutPrecedent(file, habit, observeFresh(file.after.sketch));
  if (unusual.size === 0) return [];
  const departs = (convention: Convention | undefined, variant: string): boolean =>
    convention !== undefined && variant !== convention.variant && unusual.has(variant);

  // Sketches settle nearly every case. Grammars are loaded only to confirm a departure.
  const guess = await learn(change, file, habit, (source) => source.sketch);
  if (![...unusual].some((variant) => departs(guess, variant))) return [];
  const convention = await learn(change, file, habit, (source) => source.parse());
  const departures = observeFresh(await file.after.parse())
    .filter(({ variant }) => departs(convention, variant))
    // A name that the file used before was not chosen by this change.
    .filter(({ name }) => name === undefined || !file.before.text.includes(name));
  const [first] = departures;
  if (first === undefined || convention === undefined) return [];
  const alike = departures.filter(({ variant }) => variant === first.variant);
  const names = [...new Set(alike.flatMap(({ name }) => (name === undefined ? [] : [`\`${name}\``])))];
  const where = names.length > 0 ? listSome(names) : plural(alike.length, 'new line');
  return [{ file, index: first.index, message: `${where}: ${first.variant}, but ${convention.evidence}.` }];
}

/** What the base does in and around a file, if it is clear. */
async function learn(
  change: Change,
  file: ChangedFile,
  habit: Habit,
  outlineOf: (source: Source) => Outline | Promise<Outline>,
): Promise<Convention | undefined> {
  const own = await variantsIn([file.before], habit, outlineOf);
  if (habit.isLocal === true && own.length >= habit.least) return consensus(own, habit, 'in this file');
  const [config, neighbours] = await Promise.all([
    habit.declaredIn && editorConfigFor(change, file.path),
    neighboursOf(change, file),
  ]);
  const nearby = [...own, ...(await variantsIn(neighbours, habit, outlineOf))];
  const declared = config && habit.declaredIn?.(config);
  // A setting that the files around ignore is no convention.
  if (declared !== undefined && new Bag(nearby).count(declared) >= nearby.length / 2) {
    return { variant: declared, evidence: `.editorconfig asks for ${habit.subject} that are ${declared}` };
  }
  return consensus(nearby, habit, 'here');
}

export async function variantsIn(
  sources: readonly Source[],
  habit: Habit,
  outlineOf: (source: Source) => Outline | Promise<Outline>,
): Promise<string[]> {
  const seen = sources.map(async (source) => [...habit.observe(source, await outlineOf(source), () => true)]);
  return (await Promise.all(seen)).flat().map(({ variant }) => variant);
}

export function consensus(variants: readonly string[], habit: Habit, where: string): Convention | undefined {
  const counts = new Bag(variants);
  const variant = counts.commonest();
  if (variant === undefined || variants.length < habit.least) return undefined;
  const agreeing = counts.count(variant);
  if (agreeing < variants.length * habit.agreement) return undefined;
  return { variant, evidence: `${agreeing} of ${variants.length} ${habit.subject} ${where} are ${variant}` };
}

/** The variants among the observations that the file's untouched lines do not already use. */
function withoutPrecedent(file: ChangedFile, habit: Habit, observations: Observation[]): Set<string> {
  const missing = new Map(observations.map(({ variant }) => [variant, PRECEDENTS]));
  if (missing.size === 0) return new Set();
  const added = indexesOf(file.added);
  for (const { variant } of habit.observe(file.after, file.after.sketch, (index) => !added.has(index))) {
    const left = (missing.get(variant) ?? 0) - 1;
    if (left > 0) missing.set(variant, left);
    else missing.delete(variant);
    if (missing.size === 0) break;
  }
  return new Set(missing.keys());
}
