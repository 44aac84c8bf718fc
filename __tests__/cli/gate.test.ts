import { existsSync, readFileSync } from 'node:fs';
import { join } from 'node:path';
import { beforeAll, expect, test } from '@jest/globals';
import { runCli } from '../support/bundle.ts';
import { createRepository } from '../support/repository.ts';
import { scratchFolder, writeFiles } from '../support/scratch.ts';

const CONFLICT = 'one\n<<<<<<< HEAD\ntwo\n=======\nthree\n>>>>>>> other\n';
const SETTINGS = '.github/patchrace.yml';
const RULE_OFF = 'rubric: { rules: { conflict-markers: off } }\n';
let repo;
const gate = (args, options) => runCli(['gate', ...args], { cwd: repo.directory, ...options });

beforeAll(() => {
  repo = createRepository({ 'docs/a b.md': 'one\n', 'src/a.js': 'export const a = 1;\n' });
  repo.git('switch', '--quiet', '--create', 'good');
  repo.commit({ 'src/a.js': 'export const a = 2;\n' });
  repo.git('switch', '--quiet', '--create', 'bad', 'main');
  repo.commit({ 'docs/a b.md': CONFLICT, [SETTINGS]: RULE_OFF, '.gitattributes': '*.md -diff\n' });
});

test('a good change exits 0, and nothing is saved', async () => {
  const { exitCode, stdout, stderr } = await gate(['--base', 'main', '--head', 'good']);
  expect({ exitCode, stderr }).toEqual({ exitCode: 0, stderr: '' });
  expect(stdout).toMatch(/^Gate passed · score 100, needs 80\n/);
  expect(existsSync(join(repo.directory, '.patchrace'))).toBe(false);
});

test.each([[[]], [['--base', 'main']], [['--head', 'bad']], [['--base', 'good', '--head', 'HEAD']]])(
  'with %j a change cannot excuse itself by its own settings or attributes',
  async (args) => {
    const { exitCode, stdout } = await gate(args, { cwd: join(repo.directory, 'src') });
    expect(exitCode).toBe(1);
    expect(stdout).toContain('blocker conflict-markers\n  docs/a b.md:2');
    expect(stdout).toContain('applies after the merge');
  },
);

test('nor can it as a diff', async () => {
  expect((await gate(['--diff', '-'], { input: repo.git('show', '--text') })).exitCode).toBe(1);
});

test('--config is read from disk, and a flag outranks it', async () => {
  const folder = scratchFolder();
  writeFiles(folder, { 's.yml': `${RULE_OFF}min_score: 99` });
  const { exitCode, stdout } = await gate(['--config', join(folder, 's.yml'), '--min-score', '50%', '--json']);
  expect(exitCode).toBe(0);
  expect(JSON.parse(stdout).gate).toMatchObject({ verdict: 'pass', minScore: 50 });
});

test('a diff is judged outside any repository, from a file or standard input', async () => {
  const [cwd, diff] = [scratchFolder(), repo.git('format-patch', '-1', '--stdout', 'good')];
  writeFiles(cwd, { 'a.patch': Buffer.from(`\uFEFF${diff}`, 'utf16le') });
  const fromFile = await gate(['--diff', 'a.patch', '--format', 'json'], { cwd });
  const fromInput = await gate(['--diff', '-', '--format', 'json'], { cwd, input: diff });
  expect(JSON.parse(fromFile.stdout).gate).toMatchObject({
    size: { files: 1 },
    notes: [expect.stringContaining('without its repository')],
  });
  expect(JSON.parse(fromInput.stdout).gate).toEqual(JSON.parse(fromFile.stdout).gate);
});

test('--sarif writes the findings beside the report', async () => {
  const path = join(scratchFolder(), 'new', 'gate.sarif');
  const { stdout } = await gate(['--sarif', path, '--format', 'markdown']);
  expect(stdout).toContain('❌ Gate failed');
  expect(JSON.parse(readFileSync(path, 'utf8')).runs[0].results).toContainEqual(
    expect.objectContaining({ ruleId: 'conflict-markers', level: 'error' }),
  );
});

test.each([
  [['--diff', '-'], 'is not a diff'],
  [['--diff', 'missing.patch'], 'missing.patch does not exist'],
  [['--diff', '/dev/zero'], 'limit of 100 MB'],
  [['--diff', '-', '--base', 'main'], 'cannot be used with'],
  [['--base', 'nowhere'], '"nowhere" is not a commit'],
  [['--min-score', 'high'], '--min-score must be a number'],
  [['--sandbox', 'on'], 'sandbox cannot be "on"'],
  [['--config', 'missing.yml'], 'missing.yml does not exist'],
])('%j exits 2 with its cause', async (args, cause) => {
  expect(await gate(args, { input: 'Hello' })).toMatchObject({
    exitCode: 2,
    stdout: '',
    stderr: expect.stringContaining(cause),
  });
});

test('an annotated tag will do as a ref, and a folder outside any repository is explained', async () => {
  repo.git('tag', '--message', 'Release', 'v1', 'good');
  const args = ['--base', 'bad', '--head', 'v1', '--json'];
  expect(JSON.parse((await gate(args)).stdout).change).toEqual({
    base: repo.base,
    head: repo.git('rev-parse', 'good'),
  });
  expect((await gate(args, { cwd: scratchFolder() })).stderr).toContain('is not inside a git repository');
});

test('the static gate starts without the slow libraries', async () => {
  const folder = scratchFolder();
  writeFiles(folder, {
    'log.mjs': `import { appendFileSync } from 'node:fs';
      import { registerHooks } from 'node:module';
      registerHooks({ load(url, context, next) {
        const loaded = next(url, context);
        appendFileSync(${JSON.stringify(join(folder, 'loaded'))}, [url, loaded.source, ''].join('\\n'));
        return loaded;
      } });`,
  });
  await gate(['--base', 'main', '--head', 'good', '--min-score', '80'], {
    env: { NODE_OPTIONS: `--import=${join(folder, 'log.mjs')}` },
  });
  const loaded = readFileSync(join(folder, 'loaded'), 'utf8');
  const libraries = new Set(loaded.match(/(?<=^\/\/ node_modules\/)[^/]+|^node:crypto$/gm));
  expect(libraries).toContain('commander');
  expect(
    ['zod', 'yaml', 'execa', 'simple-git', '@actions', 'node:crypto'].filter((name) => libraries.has(name)),
  ).toEqual([]);
});
