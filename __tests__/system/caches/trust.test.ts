import { existsSync, readFileSync } from 'node:fs';
import { join } from 'node:path';
import { describe, expect, test } from '@jest/globals';
import { runSetup } from '../../../src/workspace/setup.ts';
import { scratchFolder, writeFiles } from '../../support/scratch.ts';
import { withProject } from './support.ts';

// Entries of the shapes that Go and Cargo write, in a home and in a worktree.
const IN_HOME = `$HOME/.cache/go-build/00/${'0'.repeat(64)}-d`;
const IN_TREE = 'target/debug/deps/libdep.rlib';
const files = { 'Cargo.toml': '', 'notes.txt': '' };
const write = (text) =>
  `mkdir -p target/debug/.fingerprint; for file in "${IN_HOME}" ${IN_TREE}; do mkdir -p "\${file%/*}"; echo ${text} >"$file"; done`;
const READ = `cat "${IN_HOME}" ${IN_TREE} 2>/dev/null; true`;

describe.each(['required', 'off'])('with the sandbox %s', (sandbox) => {
  const project = { files, command: READ, setup_command: 'true', sandbox };

  test('each run gets the seed, whatever the one before did to it', () =>
    withProject(project, async (run) => {
      await run({}, { command: write('trusted') });
      const spoilers = [
        write('spoilt!'),
        `echo more >target/debug/deps/libmore.rlib; rm "${IN_HOME}"`,
        'rm -r target "$HOME/.cache"',
        'chmod 0 target/debug/deps "$HOME/.cache/go-build/00"',
      ];
      for (const command of spoilers) {
        expect(await run({ 'notes.txt': command }, { command, seeds: true })).toMatchObject({ exitCode: 0 });
        const { stdout } = await run({}, { command: `${READ}; ls target/debug/deps` });
        expect(stdout.trim()).toBe('trusted\ntrusted\nlibdep.rlib');
      }
    }));

  test('another lineage, a run of none and an agent get nothing of it', () =>
    withProject(project, async (run, workspace) => {
      await run({}, { command: write('start') });
      expect((await run({}, { lineage: 'base' })).stdout).toBe('');
      expect((await run({}, { lineage: undefined })).stdout).toBe('');
      await run({}, { command: write('base'), lineage: 'base', seeds: true });
      const hasTarget = async ({ directory }) => existsSync(join(directory, 'target'));
      expect(await workspace.leaseToAgent(workspace.startTree, hasTarget)).toBe(false);
      expect((await run({}, { lineage: 'base' })).stdout.trim()).toBe('base\nbase');
      expect((await run()).stdout.trim()).toBe('start\nstart');
    }));
});

const project = { files, command: READ, setup_command: 'true' };

test('only caches are carried, and only from a run that ended by itself', () =>
  withProject(project, async (run) => {
    await run({}, { command: `${write('cut')}; sleep 60`, timeoutSeconds: 1 });
    expect((await run()).stdout).toBe('');
    const others = 'report.xml target/debug/program "$HOME/note" "$HOME/.cache/go-build/note"';
    await run({}, { command: `${write('kept')}; touch ${others}`, seeds: true });
    expect((await run({}, { command: `ls ${others} 2>/dev/null; ${READ}` })).stdout.trim()).toBe('kept\nkept');
  }));

test('links that a run or a tree puts in the place of a cache are not followed', async () => {
  const outside = scratchFolder('outside');
  writeFiles(outside, { 'debug/deps/libother.rlib': 'outside' });
  await withProject(project, async (run) => {
    await run(
      {},
      { command: `${write('kept')}; ln -s '${outside}/debug/deps/libother.rlib' target/debug/deps/liblink.rlib` },
    );
    await run({}, { command: `rm -r target; ln -s '${outside}' target` });
    expect((await run({}, { command: 'ls target/debug/deps' })).stdout.trim()).toBe('libdep.rlib');
    expect((await run({ [IN_TREE]: 'tracked\n' })).stdout.trim()).toBe('kept\ntracked');
    expect((await run({ target: 'a file' })).stdout.trim()).toBe('kept');
  });
  expect(existsSync(join(outside, 'debug/deps/libother.rlib'))).toBe(true);
});

test('runs side by side each have a copy of their own', () =>
  withProject({ ...project, parallel_tests: true }, async (run) => {
    await run({}, { command: write('trusted') });
    const command = (name) => `echo ${name} >>"${IN_HOME}"; sleep 0.3; cat "${IN_HOME}"`;
    const runs = await Promise.all(['a', 'b', 'c'].map((name) => run({}, { command: command(name) })));
    expect(runs.map(({ stdout }) => stdout.trim())).toEqual(['trusted\na', 'trusted\nb', 'trusted\nc']);
  }));

test('a later setup gets its own copy of the downloads of an earlier one, and nothing else', () =>
  withProject(project, async (_run, workspace) => {
    const setUp = (command, downloadsFrom) =>
      runSetup(workspace, { plan: { command, folders: [] }, directory: scratchFolder(), readable: [], downloadsFrom });
    const kept = ['.npm/_cacache/entry', '.m2/repository/junit/junit/4/junit-4.jar'];
    const others = ['.m2/repository/t/app/1/app-1.jar', '.m2/repository/t/app/maven-metadata-local.xml', 'note'];
    const first = await setUp('true');
    writeFiles(first, Object.fromEntries([...kept, ...others].map((path) => [path, 'first'])));
    const second = await setUp('echo " and second" >>~/.npm/_cacache/entry', first);
    expect([...kept, ...others].filter((path) => existsSync(join(second, path)))).toEqual(kept);
    expect([first, second].map((home) => readFileSync(join(home, kept[0]), 'utf8'))).toEqual([
      'first',
      'first and second\n',
    ]);
  }));
