import type { ReviewFinding } from '../record/schema.ts';
export interface AttachedTest {
    path: string;
    content: string;
}
/** A finding as a reviewer gave it. Its place may not exist. */
export interface Claim extends Pick<ReviewFinding, 'path' | 'line' | 'severity' | 'message'> {
    test?: AttachedTest;
}
export interface Check {
    id: number;
    verdict: 'confirm' | 'dispute';
    reason: string;
    test?: AttachedTest;
}
export interface Answer {
    claims: Claim[];
    checks: Check[];
    /** Entries under `findings` that lack a path, a line or a message. */
    malformed: number;
}
type Scrub = (text: string) => string;
/** Reads a reviewer's final message. Undefined means unreadable, which is not the same as having found nothing. */
export declare function readAnswer(text: string, scrub: Scrub): Answer | undefined;
export {};
