// The parts that the gate's section and a race's entries share.
import type { Finding, TestEvidence } from '../../record/schema.ts';
import { headAndTail, plural } from '../../support/text.ts';
import { bySeverity, testGroups } from '../evidence.ts';
import { bullets, folded, paragraphs } from './blocks.ts';
import { placeLink, type Links } from './links.ts';
import { code, codeBlock, inline } from './text.ts';

const SEVERITIES = { blocker: '**Blocker**', warning: 'Warning', note: 'Note' } as const;

/** Places are linked only when `commit` holds the judged files, as the pull request's head does. */
export function findingList(
  findings: readonly Finding[],
  { most, links = {}, commit }: { most: number; links?: Links; commit?: string },
): string {
  const items = bySeverity(findings).map((finding) => {
    const { severity, path, message, rule, harm, remedy } = finding;
    const place = path === '' ? '' : ` at ${placeLink(finding, links, commit)}`;
    const advice = [harm, remedy].filter(Boolean).join(' ');
    return `${SEVERITIES[severity]}${place}: ${inline(message)} ${code(rule, 60)}${advice && `<br>${inline(advice)}`}`;
  });
  return bullets(items, most);
}

/** A titled list of tests, or nothing if there are none. */
function testList(title: string, names: readonly string[], most: number): string {
  if (names.length === 0) return '';
  const items = names.map((name) => code(name, 200));
  return paragraphs(`**${title}** (${names.length})`, bullets(items, most));
}

export function testLists(tests: TestEvidence, most: number): string {
  return paragraphs(...testGroups(tests).map(({ title, names }) => testList(title, names, most)));
}

export function outputFold(output: string | undefined, characters: number): string {
  if (!output?.trim() || characters === 0) return '';
  return folded('Output', codeBlock(headAndTail(output, characters)));
}

export function noteFold(notes: readonly string[], most: number): string {
  const items = notes.map((note) => inline(note));
  return folded(plural(notes.length, 'note'), bullets(items, most));
}
