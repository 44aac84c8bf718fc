import type { Problem } from '../../support/errors.ts';
import { type Links } from './links.ts';
/** In the order of their headlines. */
export declare const SECTION_KINDS: readonly ["gate", "race", "review", "benchmark"];
export type SectionKind = (typeof SECTION_KINDS)[number];
/** What one job has to say, in a comment, a step summary or a file. */
export interface Section {
    kind: SectionKind;
    /** The verdict, as one short line of Markdown. The headlines of all sections open the page. */
    headline: string;
    /** The rest, in at most `limit` bytes. */
    body: (limit: number) => string;
}
/** A section body that is rendered at the first level of detail that fits. Levels go from the fullest down. */
export declare function shortenToFit<Level>(levels: readonly Level[], render: (level: Level) => string): Section['body'];
export declare const TOO_LONG = "The details are too long to show here. The run's summary and its record have them.";
/** Stands in for a job that could not run. */
export declare function problemSection(kind: SectionKind, { message, remedy }: Problem, links: Links): Section;
/** Lays out rendered sections: all the verdicts, and then the details of each. */
export declare function layOut(parts: readonly {
    kind: SectionKind;
    top: string;
    details: string;
}[]): string;
/** Sections as one document of at most `limit` bytes. */
export declare function renderSections(sections: readonly Section[], limit?: number): string;
