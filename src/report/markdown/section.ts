import type { Problem } from '../../support/errors.ts';
import { paragraphs } from './blocks.ts';
import { runLink, type Links } from './links.ts';
import { inline } from './text.ts';

/** In the order of their headlines. */
export const SECTION_KINDS = ['gate', 'race', 'review', 'benchmark'] as const;
export type SectionKind = (typeof SECTION_KINDS)[number];

const TITLES: Record<SectionKind, string> = { gate: 'Gate', race: 'Race', review: 'Review', benchmark: 'Benchmark' };

/** What one job has to say, in a comment, a step summary or a file. */
export interface Section {
  kind: SectionKind;
  /** The verdict, as one short line of Markdown. The headlines of all sections open the page. */
  headline: string;
  /** The rest, in at most `limit` bytes. */
  body: (limit: number) => string;
}

/** A section body that is rendered at the first level of detail that fits. Levels go from the fullest down. */
export function shortenToFit<Level>(levels: readonly Level[], render: (level: Level) => string): Section['body'] {
  return (limit) => {
    for (const level of levels) {
      const body = render(level);
      if (Buffer.byteLength(body) <= limit) return body;
    }
    return TOO_LONG;
  };
}

export const TOO_LONG = "The details are too long to show here. The run's summary and its record have them.";

/** Stands in for a job that could not run. */
export function problemSection(kind: SectionKind, { message, remedy }: Problem, links: Links): Section {
  return {
    kind,
    headline: `⚠️ ${TITLES[kind]} could not run`,
    body: shortenToFit([2000, 200], (length) =>
      paragraphs(inline(message, length), inline(remedy, length), runLink(links)),
    ),
  };
}

/** Lays out rendered sections: all the verdicts, and then the details of each. */
export function layOut(parts: readonly { kind: SectionKind; top: string; details: string }[]): string {
  const ordered = SECTION_KINDS.flatMap((kind) => parts.filter((part) => part.kind === kind));
  // The gate's details go last, so that a scoreboard stands right under its winner.
  const detailed = ordered
    .filter(({ details }) => details !== '')
    .toSorted((left, right) => Number(left.kind === 'gate') - Number(right.kind === 'gate'));
  return paragraphs(
    ...ordered.map(({ top }) => top),
    ...detailed.map(({ kind, details }, index) => {
      const followsItsHeadline = index === 0 && kind === ordered.at(-1)?.kind;
      return paragraphs(!followsItsHeadline && `#### ${TITLES[kind]}`, details);
    }),
  );
}

/** Sections as one document of at most `limit` bytes. */
export function renderSections(sections: readonly Section[], limit = Infinity): string {
  const roomForHeadings = 2000;
  const share = limit / sections.length - roomForHeadings;
  const parts = sections.map(({ kind, headline, body }) => ({ kind, top: `### ${headline}`, details: body(share) }));
  return `${layOut(parts)}\n`;
}
