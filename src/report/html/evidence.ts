import type { Finding, TestEvidence } from '../../record/schema.ts';
import { bySeverity, testGroups } from '../evidence.ts';
import { badge, fold, list } from './blocks.ts';
import { markup, type Content } from './markup.ts';

const MOST_UNFOLDED = 5;

export function testLists(tests: TestEvidence): Content {
  return testGroups(tests).map(({ title, names }) =>
    fold(`${title} (${names.length})`, list(names, 'tests'), names.length <= MOST_UNFOLDED),
  );
}

export function findingList(findings: readonly Finding[]): Content {
  const items = bySeverity(findings).map(({ severity, path, line, message, rule, harm, remedy }) => {
    const place = path !== '' && markup`<code>${path}${line !== undefined && `:${line}`}</code>`;
    return markup`${badge(severity)} ${place} ${message} <span class="quiet">${harm} ${remedy} (${rule})</span>`;
  });
  return list(items, 'findings');
}
