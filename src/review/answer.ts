import type { ReviewFinding } from '../record/schema.ts';
import { REVIEW_SEVERITIES, type ReviewSeverity } from '../record/vocabulary.ts';
import { isRecord } from '../support/json.ts';
import { oneLine, truncate } from '../support/text.ts';
import { embeddedObjects } from './embedded-json.ts';

const LONGEST_MESSAGE = 2000;
const SEVERITY_SYNONYMS: Record<ReviewSeverity, string[]> = {
  critical: ['blocker', 'fatal'],
  error: ['high', 'major'],
  warning: [],
  info: ['low', 'minor', 'note', 'nit', 'suggestion'],
};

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
export function readAnswer(text: string, scrub: Scrub): Answer | undefined {
  const answers = embeddedObjects(text).flatMap((object) => toAnswer(object, scrub) ?? []);
  // An empty list that is quoted after the real answer must not hide it.
  const answer = answers.findLast((each) => saysAnything(each) || each.malformed > 0);
  if (answer !== undefined) return saysAnything(answer) ? answer : undefined;
  const hasBrokenList = /"findings"\s*:\s*\[\s*\{/.test(text);
  return hasBrokenList ? undefined : answers.at(-1);
}

function saysAnything({ claims, checks }: Answer): boolean {
  return claims.length + checks.length > 0;
}

function toAnswer({ findings, checks }: Record<string, unknown>, scrub: Scrub): Answer | undefined {
  if (!Array.isArray(findings) && !Array.isArray(checks)) return undefined;
  const claims = entriesOf(findings).flatMap((entry) => toClaim(entry, scrub) ?? []);
  return {
    claims,
    checks: entriesOf(checks).flatMap((entry) => toCheck(entry, scrub) ?? []),
    malformed: Array.isArray(findings) ? findings.length - claims.length : 0,
  };
}

function entriesOf(list: unknown): Record<string, unknown>[] {
  return Array.isArray(list) ? list.filter(isRecord) : [];
}

function toClaim(entry: Record<string, unknown>, scrub: Scrub): Claim | undefined {
  const path = entry.path ?? entry.file;
  const line = toNumber(entry.line);
  const message = toSentence(entry.message, scrub);
  if (typeof path !== 'string' || line === undefined || message === '') return undefined;
  return { path: scrub(path), line, severity: toSeverity(entry.severity), message, test: toTest(entry.test, scrub) };
}

function toCheck(entry: Record<string, unknown>, scrub: Scrub): Check | undefined {
  const id = toNumber(entry.id);
  const verdict = (['confirm', 'dispute'] as const).find((word) => toWord(entry.verdict).startsWith(word));
  const reason = toSentence(entry.reason, scrub);
  if (id === undefined || verdict === undefined || reason === '') return undefined;
  return { id, verdict, reason, test: toTest(entry.test, scrub) };
}

/** Also the first number of "12", "L12" or "12-15". */
function toNumber(value: unknown): number | undefined {
  if (typeof value === 'number') return value;
  const digits = /^[l#]?(\d+)/.exec(toWord(value))?.[1];
  return digits === undefined ? undefined : Number(digits);
}

function toSeverity(value: unknown): ReviewSeverity {
  const word = toWord(value);
  return REVIEW_SEVERITIES.find((name) => name === word || SEVERITY_SYNONYMS[name].includes(word)) ?? 'warning';
}

function toWord(value: unknown): string {
  return typeof value === 'string' ? value.trim().toLowerCase() : '';
}

/** Scrubbed once hidden characters are gone and before it is cut, since either would disguise a secret. */
function toSentence(value: unknown, scrub: Scrub): string {
  return typeof value === 'string' ? truncate(scrub(oneLine(scrub(value))), LONGEST_MESSAGE) : '';
}

function toTest(value: unknown, scrub: Scrub): AttachedTest | undefined {
  if (!isRecord(value) || typeof value.path !== 'string' || typeof value.content !== 'string') return undefined;
  return { path: scrub(value.path), content: scrub(value.content) };
}
