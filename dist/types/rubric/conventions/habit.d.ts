import type { Change } from '../change/change.ts';
import { type ChangedFile } from '../change/changed-file.ts';
import type { Choice } from '../languages/language.ts';
import type { Hit } from '../rule.ts';
import type { Outline } from '../syntax/outline.ts';
import type { Source } from '../syntax/source.ts';
import { type EditorConfig } from './editor-config.ts';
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
export declare function habitOf({ subject, variants, readsStrings }: Choice, bar: Pick<Habit, 'least' | 'agreement'>): Habit;
/** One hit if the file's new lines depart from what the base clearly does. */
export declare function checkHabit(change: Change, file: ChangedFile, habit: Habit): Promise<Hit[]>;
/** Every case of a habit in some files, going by their sketches. Neighbours are shared, so each is read once. */
export declare function sketchedVariants(sources: readonly Source[], habit: Habit): string[];
export declare function consensus(variants: readonly string[], habit: Habit, where: string): Convention | undefined;
export {};
