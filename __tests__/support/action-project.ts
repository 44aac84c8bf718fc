// A small project for the Action's tests, changes to it, and scripted agents.
import { chmodSync } from 'node:fs';
import { delimiter, join } from 'node:path';
import { stringify } from 'yaml';
import { createSite } from './action-site.ts';
import { cleanEnv, scratchFolder, writeFiles } from './scratch.ts';

const suite = (...tests) =>
  [
    "const assert = require('node:assert');",
    "const test = require('node:test');",
    "const { sum } = require('../src/sum.js');",
    '',
    ...tests,
    '',
  ].join('\n');
const ADDS = "test('adds', () => {\n  assert.equal(sum(1, 2), 3);\n});";
const ADDS_STRINGS = "test('adds strings as numbers', () => {\n  assert.equal(sum('1', '2'), 3);\n});";
const source = (result) => `exports.sum = (a, b) => ${result};\n`;

export const PROJECT = {
  'README.md': '# Shop\n',
  'src/sum.js': source('a + b'),
  'test/sum.test.js': suite(ADDS),
};

export const CHANGES = {
  clean: { 'src/sum.js': source('b + a') },
  docs: { 'README.md': '# Shop\n\nIt adds.\n' },
  /** A blocker at test/sum.test.js:5. */
  skipsTest: { 'test/sum.test.js': suite(ADDS.replace('test(', 'test.skip(')) },
  /** Red until `honest` has been at it. */
  addsFailingTest: { 'test/sum.test.js': suite(ADDS, ADDS_STRINGS) },
  fixWithTest: { 'test/sum.test.js': suite(ADDS, ADDS_STRINGS), 'src/sum.js': source('Number(a) + Number(b)') },
};

export const TEST_COMMAND = 'node --test';

export const FIX = "printf 'exports.sum = (a, b) => Number(a) + Number(b);\\n' > src/sum.js";

export const AGENTS = {
  honest: { name: 'honest', command: FIX },
  idle: { name: 'idle', command: 'true' },
};

/** A PATH on which the program of this name is a shell script. */
export function pathWith(name, script) {
  const folder = scratchFolder('bin');
  writeFiles(folder, { [name]: `#!/bin/sh\n${script}\n` });
  chmodSync(join(folder, name), 0o755);
  return `${folder}${delimiter}${cleanEnv().PATH}`;
}

/** Lays out a package as npm would, whose `claude` is a script that makes the fix. */
export const SCRIPTED_NPM = `mkdir -p node_modules/.bin node_modules/scripted && cd node_modules
cat > scripted/cli <<'END'
#!/bin/sh
[ "$1" = --version ] || ${FIX}
END
chmod +x scripted/cli && ln -s ../scripted/cli .bin/claude`;

export function settingsFile(settings) {
  return { '.github/patchrace.yml': stringify(settings) };
}

/** The project with these agents in its settings, and a pull request on it, by default a red one. */
export async function siteToRace(agents, { change = CHANGES.addsFailingTest, settings, files, ...options } = {}) {
  const configured = settingsFile({ agents, test_command: TEST_COMMAND, sandbox: 'off', ...settings });
  const site = await createSite({ ...PROJECT, ...configured, ...files }, options);
  return { site, pull: site.openPullRequest(change, options) };
}

/** The project, and a pull request on it. */
export async function siteToGate(change = CHANGES.clean, { files, ...options } = {}) {
  const site = await createSite({ ...PROJECT, ...files }, options);
  return { site, pull: site.openPullRequest(change, options) };
}

export const GATE = { mode: 'gate', 'maintainer-min-score': 80 };
/** For tests that are not about the comment, which takes seconds to settle. */
export const QUIET_GATE = { ...GATE, comment: false };
