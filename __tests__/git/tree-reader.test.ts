import { beforeAll, expect, test } from '@jest/globals';
import { treeReader } from '../../src/git/tree-reader.ts';
import { createRepository } from '../support/repository.ts';

let repo;
let reader;

beforeAll(() => {
  repo = createRepository({
    'a.js': 'use(-x.*)\n',
    'é dir/b.js': 'other\n',
    'é dir/sub/c.md': 'use\n',
    '.gitattributes': '* -diff',
  });
  repo.write({ 'a.js': 'uncommitted' });
  reader = treeReader({ directory: repo.directory, env: process.env }, repo.base);
});

test('lists the children of each folder, and leaves out what is no folder', async () => {
  const listings = await reader.list(['missing', 'a.js', 'é dir', '']);
  expect([...listings.keys()]).toEqual(['é dir', '']);
  expect(listings.get('é dir')).toEqual([
    { path: 'é dir/b.js', type: 'file', id: repo.git('rev-parse', 'HEAD:é dir/b.js') },
    { path: 'é dir/sub', type: 'folder', id: repo.git('rev-parse', 'HEAD:é dir/sub') },
  ]);
});

test('reads the commit, not the checkout', async () => {
  expect(await reader.read(['a.js', 'missing'])).toEqual(new Map([['a.js', Buffer.from('use(-x.*)\n')]]));
});

test('searches for literal strings under the pathspecs', async () => {
  expect(await reader.search(['use', 'other'], ['*.js'])).toEqual(['a.js', 'é dir/b.js']);
  expect(await reader.search(['-x.*'], [])).toEqual(['a.js']);
  expect(await reader.search(['', 'absent'], [])).toEqual([]);
});
