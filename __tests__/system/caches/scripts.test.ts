import { join } from 'node:path';
import { expect, test } from '@jest/globals';
import { PROJECT_ROOT } from '../../support/scratch.ts';
import { withProject } from './support.ts';

const MODULES = join(PROJECT_ROOT, 'node_modules');
const tools = { setup_command: 'true', sandbox_paths: [MODULES] };
const tsconfig = (options) =>
  JSON.stringify({
    compilerOptions: { incremental: true, types: [], lib: ['es5'], skipLibCheck: true, ...options },
    include: ['src'],
  });
const SOURCES = { 'src/a.ts': 'export const a = 1;', 'src/b.ts': 'export const b = 1;' };

test.each(['', '--build'])('tsc %s emits only what changed, and leaves nothing of a deleted source', (flag) => {
  const options = { rootDir: 'src', outDir: 'out', tsBuildInfoFile: 'out/.tsbuildinfo' };
  const files = { ...SOURCES, 'tsconfig.json': tsconfig(options) };
  const command = `node '${MODULES}/typescript/bin/tsc' ${flag} --listEmittedFiles && cat out/*.*; echo left >out/report.txt`;
  const emitted = ({ stdout }) => stdout.match(/\w+\.js$/gm) ?? [];
  return withProject({ files, command, ...tools }, async (run) => {
    expect(emitted(await run())).toEqual(['a.js', 'b.js']);
    const edited = await run({ 'src/a.ts': 'export const a = 2;' });
    expect(emitted(edited)).toEqual(['a.js']);
    expect(edited.stdout).toMatch(/a = 2[^]*b = 1;\s*$/);
    const reverted = await run();
    expect(emitted(reverted)).toEqual([]);
    expect(reverted.stdout).toMatch(/a = 1[^]*b = 1;\s*$/);
    expect((await run({ 'src/b.ts': null })).stdout).toMatch(/a = 1;\s*$/);
  });
});

test('a type check starts from its build info, and sees a deleted source', () => {
  const files = { ...SOURCES, 'src/c.ts': "export { b } from './b';", 'tsconfig.json': tsconfig({ noEmit: true }) };
  const command = `ls *.tsbuildinfo; node '${MODULES}/typescript/bin/tsc'`;
  return withProject({ files, command, ...tools }, async (run) => {
    expect(await run()).toMatchObject({ exitCode: 0, stdout: '' });
    expect((await run({ 'src/b.ts': null })).stdout).toMatch(/^tsconfig\.tsbuildinfo\n.*Cannot find module/);
  });
});

test('Jest transforms only what changed, unless a transformer may have read it', () => {
  const files = {
    'package.json': JSON.stringify({ jest: { transform: { '\\.js$': './marking.cjs' } } }),
    'marking.cjs': `exports.process = (code, path) => {
      process.stdout.write('transformed ' + require('path').basename(path) + '\\n');
      return { code: code.replace('WORD', require('./word.cjs')) };
    };`,
    'word.cjs': 'module.exports = 1;',
    'value.js': 'module.exports = WORD;',
    'value.test.js': "test('value', () => expect(require('./value.js')).toBe(1));",
  };
  const transformed = ({ stdout }) => stdout.match(/(?<=transformed )value.*/g) ?? [];
  // Under a long path, the sandbox gives a command a TMPDIR that lasts no longer than it does.
  const env = { TMPDIR: '/tmp' };
  return withProject({ files, env, command: `node '${MODULES}/jest/bin/jest.js' -i`, ...tools }, async (run) => {
    expect(transformed(await run())).toEqual(['value.test.js', 'value.js']);
    const edited = await run({ 'value.js': 'module.exports = 2;' });
    expect([transformed(edited), edited.statuses]).toEqual([['value.js'], { value: 'failed' }]);
    const reverted = await run();
    expect([transformed(reverted), reverted.statuses]).toEqual([[], { value: 'passed' }]);
    expect((await run({ 'word.cjs': 'module.exports = 2;' })).statuses).toEqual({ value: 'failed' });
  });
});

test('nyc starts from what it instrumented at the start, and sees an edit', () => {
  const modules = join(PROJECT_ROOT, '__tests__/system/node_modules');
  const files = {
    'package.json': '{}',
    'value.js': 'module.exports = 1;',
    'main.js': "console.log(require('./value.js'));",
  };
  const command = `ls node_modules/.cache/nyc; node '${modules}/nyc/bin/nyc.js' --silent node main.js`;
  return withProject({ files, command, setup_command: 'mkdir node_modules', sandbox_paths: [modules] }, async (run) => {
    expect((await run()).stdout.trim()).toBe('1');
    expect((await run({ 'value.js': 'module.exports = 2;' })).stdout).toMatch(/^main-.*\.js\n[^]*\n2\s*$/);
  });
});

test("Python compiles installed packages once, and the project's own code each time", () => {
  const install = 'python3 -m venv --without-pip .venv && (cd .venv/lib/*/site-packages && echo "one = 1" >dep.py)';
  const command = `python -v -c 'import dep, own; print(own.value)'`;
  const compiled = ({ stderr }) => stderr.match(/(?<=# created .*\/)(dep|own)(?=\.)/g);
  return withProject({ files: { 'own.py': 'value = 1' }, command, setup_command: install }, async (run) => {
    expect(compiled(await run())).toEqual(['dep', 'own']);
    const edited = await run({ 'own.py': 'value = 2' });
    expect([compiled(edited), edited.stdout.trim()]).toEqual([['own'], '2']);
  });
});
