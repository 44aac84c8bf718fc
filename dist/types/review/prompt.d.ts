import type { Change } from '../git/change.ts';
import type { FileDiff } from '../git/diff-types.ts';
import type { ReviewFinding } from '../record/schema.ts';
import type { Lane } from './lanes.ts';
import type { Part } from './parts.ts';
/** What every prompt of one review tells. */
export interface Briefing {
    files: FileDiff[];
    parts: Part[];
    text?: Pick<Change, 'title' | 'body'>;
    /** A task file's description, which is its author's own instruction. */
    guidance?: string;
    /** False for a diff that fits no checkout. */
    hasCheckout: boolean;
    /** Set when attached tests can be run. */
    testCommand?: string;
}
export declare function lanePrompt(briefing: Briefing, lane: Lane, part: Part): string;
/** The findings are numbered from 1, and say nothing of who made them. */
export declare function crossCheckPrompt(briefing: Briefing, findings: ReviewFinding[], part: Part): string;
/** A new session knows nothing of the last, so it gets the whole prompt again. */
export declare function secondPrompt(prompt: string, answer: string): string;
