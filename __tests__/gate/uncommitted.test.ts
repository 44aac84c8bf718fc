import { existsSync, readdirSync, readFileSync, symlinkSync } from 'node:fs';
import { join } from 'node:path';
import { describe, expect, test } from '@jest/globals';
import { withSubject } from '../../src/gate/subject.ts';
import { createRepository, gitIn } from '../support/repository.ts';
import { cleanEnv, scratchFolder, writeFiles } from '../support/scratch.ts';

const WORKING_TREE = { workingTree: {} };

function inspect(cwd, source = WORKING_TREE, env = cleanEnv()) {
  return withSubject({ cwd, env }, source, async ({ readFiles, notes, sides }) => ({
    files: (await readFiles()).map(({ status, path }) => `${status} ${path}`),
    notes: notes.join(' '),
    isPlaced: sides !== undefined,
  }));
}

function contents(folder) {
  const entries = readdirSync(folder, { recursive: true, withFileTypes: true }).filter((entry) => entry.isFile());
  return entries.map(({ parentPath, name }) => [parentPath, name, readFileSync(join(parentPath, name), 'hex')]);
}

function clone(repo, ...flags) {
  const directory = scratchFolder();
  gitIn(directory, 'clone', '--quiet', ...flags, repo.directory, '.');
  return directory;
}

describe('the working tree', () => {
  test('is the branch with its staged, unstaged and untracked work, and nothing is written', async () => {
    const repo = createRepository(
      { a: '1\n', b: '2\n', 'sub/c': '3\n', '.gitignore': '*.log\n' },
      scratchFolder('a é:b'),
    );
    repo.git('switch', '--quiet', '--create', 'topic');
    repo.commit({ committed: '4\n' });
    repo.git('switch', '--quiet', 'main');
    repo.commit({ later: '5\n' });
    repo.git('switch', '--quiet', 'topic');
    repo.git('config', 'core.splitIndex', 'true');
    repo.write({ staged: '6\n', a: '7\n', b: null, 'é new': '8\n', 'x.log': '9\n', 'nested/x': '' });
    repo.git('add', 'staged');
    gitIn(join(repo.directory, 'nested'), 'init', '--quiet');
    const [before, env] = [contents(repo.directory), cleanEnv()];

    const { files } = await inspect(join(repo.directory, 'sub'), WORKING_TREE, env);
    expect(files).toEqual(['modified a', 'deleted b', 'added committed', 'added staged', 'added é new']);
    expect(contents(repo.directory)).toEqual(before);
    expect(readdirSync(env.TMPDIR)).toEqual([]);
  });

  test('follows files that became folders or links, and folders that became either', async () => {
    const repo = createRepository({ a: '1\n', 'b/x': '2\n', 'c/x': '3\n', 'd/x': '4\n' });
    repo.write({ a: null, b: null, c: null });
    repo.write({ 'a/x': '5\n', b: '6\n' });
    symlinkSync('d', join(repo.directory, 'c'));
    const { files } = await inspect(repo.directory);
    expect(files.toSorted()).toEqual(['added a/x', 'added b', 'added c', 'deleted a', 'deleted b/x', 'deleted c/x']);
  });

  test.each([
    ['named in the config', { '.gitconfig': '[core]\nautocrlf = true\nexcludesFile = ~/ignore\n', ignore: '.idea/\n' }],
    ['in its default place', { '.gitconfig': '[core]\nautocrlf\n', '.config/git/ignore': '.idea/\n' }],
  ])("honours the user's autocrlf, and an ignore file %s", async (_, home) => {
    const repo = createRepository({ a: '1\n2\n' });
    repo.write({ a: '1\r\n2\r\n', '.idea/x': '' });
    const env = cleanEnv();
    expect((await inspect(repo.directory, WORKING_TREE, env)).files).toHaveLength(2);
    writeFiles(env.HOME, home);
    expect((await inspect(repo.directory, WORKING_TREE, env)).files).toEqual([]);
  });

  test('runs no filter, and says which files it left out for that', async () => {
    const repo = createRepository({ 'a.big': '1\n', '.gitattributes': '*.big filter=large\n' });
    const marker = join(scratchFolder(), 'ran');
    repo.git('config', 'filter.large.clean', `touch ${marker}; cat`);
    repo.git('config', 'filter.large.required', 'true');
    repo.write({ 'a.big': '2\n', b: '' });
    expect(await inspect(repo.directory)).toMatchObject({
      files: ['added b'],
      notes: expect.stringContaining('a.big'),
    });
    expect(existsSync(marker)).toBe(false);
  });

  test("on the remote's default branch is what has not been pushed", async () => {
    const origin = createRepository({ a: '1\n' });
    origin.git('branch', '--move', 'release/next');
    const directory = clone(origin);
    writeFiles(directory, { a: '2\n' });
    gitIn(directory, 'commit', '--quiet', '--all', '--message', 'Unpushed');
    expect(await inspect(directory)).toMatchObject({
      files: ['modified a'],
      notes: expect.stringContaining('release/next'),
    });

    gitIn(directory, 'switch', '--quiet', '--create', 'topic');
    expect((await inspect(directory)).files).toEqual([]);
  });

  test.each(['--bare', '--no-checkout', '--sparse'])('of a %s clone is its HEAD', async (flag) => {
    const origin = createRepository({ a: '1\n', 'dir/b': '1\n' });
    origin.commit({ a: '2\n' });
    expect((await inspect(clone(origin, flag), { workingTree: { base: 'HEAD~' } })).files).toEqual(['modified a']);
  });

  test('of a linked worktree is that worktree', async () => {
    const repo = createRepository({ a: '1\n' });
    const linked = scratchFolder();
    repo.git('worktree', 'add', '--quiet', '-b', 'topic', linked);
    writeFiles(linked, { a: '2\n' });
    expect((await inspect(linked)).files).toEqual(['modified a']);
  });

  test('asks for a base when no branch is plainly the default', async () => {
    const repo = createRepository({});
    repo.git('branch', '--move', 'one');
    repo.git('branch', 'two');
    await expect(inspect(repo.directory)).rejects.toThrow('--base BRANCH');
  });

  test('asks for a base in a clone of one branch of several, and does not call the change empty', async () => {
    const origin = createRepository({});
    origin.git('branch', 'topic');
    await expect(inspect(clone(origin, '--single-branch', '--branch', 'topic'))).rejects.toThrow('--base BRANCH');
  });
});

describe('a diff inside a repository', () => {
  test('is placed whether it leads to HEAD or from it, and otherwise stands alone', async () => {
    const repo = createRepository({ a: '1\n', 'b.bin': '\0' });
    repo.commit({ a: '2\n', 'b.bin': '\0\0' });
    const source = { diff: repo.git('show') };
    const files = ['modified a', 'modified b.bin'];
    const expected = (isPlaced, note) => ({ files, isPlaced, notes: expect.stringContaining(note) });

    expect(await inspect(repo.directory, source)).toEqual(expected(true, 'is already in HEAD'));
    repo.commit({ a: '1\n' });
    const before = contents(repo.directory);
    expect(await inspect(repo.directory, source)).toEqual(expected(true, 'applies to HEAD'));
    expect(contents(repo.directory)).toEqual(before);
    repo.commit({ a: '3\n' });
    expect(await inspect(repo.directory, source)).toEqual(expected(false, 'does not apply'));
  });
});
