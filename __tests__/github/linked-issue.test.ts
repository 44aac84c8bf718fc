import { expect, test } from '@jest/globals';
import { createClient } from '../../src/github/client.ts';
import { findLinkedIssue } from '../../src/github/linked-issue.ts';
import { TOKENS } from '../support/github/accounts.ts';
import { startGitHub } from '../support/github/server.ts';

test.each([
  ['Fixes #7.', 'Seven'],
  ['this CLOSES: Acme/Shop#7', 'Seven'],
  ['resolved https://git.example/acme/shop/issues/7', 'Seven'],
  ['Fixes #404, fixes #1 and fixes #7', 'Seven'],
  ['See #7', undefined],
  ['Prefixes #7', undefined],
  ['Fixes acme/private#7', undefined],
  ['<!-- For example: Fixes #7 -->', undefined],
  ['Write `Fixes #7` here', undefined],
])('the issue that "%s" closes is %s', async (text, title) => {
  const server = await startGitHub();
  server.pulls.push({ number: 1, title: 'A pull request' });
  server.issues.push({ number: 7, title: 'Seven', body: null });
  const github = createClient({ ...server, token: TOKENS.readOnly, repo: { owner: 'acme', repo: 'shop' } });
  expect(await findLinkedIssue(github, text)).toEqual(title && { title, body: '' });
});
