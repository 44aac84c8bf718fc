// The sticky comment's text. Hidden marker lines carry each entry's stamp, so that any run can take it apart again.
import { paragraphs } from '../report/markdown/blocks.ts';
import { shortCommit } from '../report/markdown/links.ts';
import { layOut, SECTION_KINDS, TOO_LONG, type SectionKind } from '../report/markdown/section.ts';
import type { Entry } from './comment-entries.ts';

/** GitHub takes 65,536 characters. Counting bytes is on the safe side, and the rest is for markers and headlines. */
const BYTES_FOR_BODIES = 58_000;

/** Each kind is sure of this much, whatever the others have written. It may take up to three times as much. */
const RESERVED_BYTES: Record<SectionKind, number> = { gate: 8000, race: 16_000, review: 12_000, benchmark: 5000 };

// A marker counts only at the start of a line. JavaScript's `m` flag would also see a line start after U+2028.
const HEADLINE = /\n<!-- patchrace:headline (\S+) -->\n(?:### )?([^\n]*)/g;
const LOOKALIKE = /(^|\n)(?=<!-- patchrace:)/g;

function keyMarker(key: string): string {
  return `<!-- patchrace:comment ${encodeURIComponent(key)} -->`;
}

const bodyMarker = (kind: SectionKind): string => `<!-- patchrace:body ${kind} -->`;
const END_MARKER = '<!-- patchrace:end -->';

export function hasKey(text: string, key: string): boolean {
  return text.startsWith(keyMarker(key));
}

/** How many bytes the body of a kind may take beside the other entries. */
export function roomFor(kind: SectionKind, entries: readonly Entry[]): number {
  const taken = SECTION_KINDS.filter((other) => other !== kind).map((other) => {
    const body = entries.find((entry) => entry.kind === other && !entry.pending)?.body ?? '';
    return Math.max(RESERVED_BYTES[other], Buffer.byteLength(body));
  });
  const free = taken.reduce((rest, bytes) => rest - bytes, BYTES_FOR_BODIES);
  return Math.max(RESERVED_BYTES[kind], Math.min(free, 3 * RESERVED_BYTES[kind]));
}

/** `head` is the pull request's present head. An entry about another commit is marked as outdated. */
export function formatComment(key: string, entries: readonly Entry[], head: string): string {
  const parts = SECTION_KINDS.flatMap((kind) => {
    const ofKind = entries.filter((entry) => entry.kind === kind);
    const result = ofKind.find(({ pending }) => !pending);
    const body = result ? bodyWithinLimit(result, entries).replace(LOOKALIKE, '$1 ') : '';
    const top = paragraphs(
      ...ofKind.toSorted((left, right) => Number(left.pending) - Number(right.pending)).map((e) => formatTop(e, head)),
    );
    return top === '' ? [] : { kind, top, details: body && paragraphs(bodyMarker(kind), body, END_MARKER) };
  });
  return `${keyMarker(key)}\n${layOut(parts)}`;
}

/** Two comments that are merged into one may each have used the room that the other left free. */
function bodyWithinLimit({ kind, body }: Entry, entries: readonly Entry[]): string {
  const total = entries.reduce((bytes, entry) => bytes + Buffer.byteLength(entry.body), 0);
  return total > BYTES_FOR_BODIES && Buffer.byteLength(body) > roomFor(kind, entries) ? TOO_LONG : body;
}

function formatTop({ kind, pending, stamp, headline }: Entry, head: string): string {
  const fields = new URLSearchParams({
    kind,
    commit: stamp.commit,
    run: String(stamp.runId),
    attempt: String(stamp.attempt),
    started: String(stamp.startedAt),
    ...(stamp.waivedBy !== undefined && { waived: stamp.waivedBy }),
    ...(pending && { pending: 'true' }),
  });
  return paragraphs(
    `<!-- patchrace:headline ${fields.toString()} -->\n${pending ? '' : '### '}${headline}`,
    !pending &&
      stamp.commit !== head &&
      `*Outdated: this ${kind} ran on ${shortCommit(stamp.commit)}, and the pull request has changed since.*`,
  );
}

export function parseComment(text: string): Entry[] {
  // A comment that was edited in a browser comes back with CRLF.
  const normal = text.replaceAll('\r\n', '\n');
  return [...normal.matchAll(HEADLINE)].flatMap(([, query, headline = '']) => {
    const fields = new URLSearchParams(query);
    const kind = SECTION_KINDS.find((known) => known === fields.get('kind'));
    if (kind === undefined) return [];
    const pending = fields.has('pending');
    const stamp = {
      commit: fields.get('commit') ?? '',
      runId: Number(fields.get('run')) || 0,
      attempt: Number(fields.get('attempt')) || 1,
      startedAt: Number(fields.get('started')) || 0,
      waivedBy: fields.get('waived') ?? undefined,
    };
    return { kind, pending, stamp, headline, body: pending ? '' : findBody(normal, kind) };
  });
}

function findBody(text: string, kind: SectionKind): string {
  const [, rest = ''] = text.split(`\n${bodyMarker(kind)}\n\n`);
  return rest.split(`\n\n${END_MARKER}`)[0] ?? '';
}
