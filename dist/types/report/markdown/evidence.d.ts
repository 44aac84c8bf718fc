import type { Finding, TestEvidence } from '../../record/schema.ts';
import { type Links } from './links.ts';
/** Places are linked only when `commit` holds the judged files, as the pull request's head does. */
export declare function findingList(findings: readonly Finding[], { most, links, commit }: {
    most: number;
    links?: Links;
    commit?: string;
}): string;
export declare function testLists(tests: TestEvidence, most: number): string;
export declare function outputFold(output: string | undefined, characters: number): string;
export declare function noteFold(notes: readonly string[], most: number): string;
