'use strict';
// Stands in for `cargo nextest run`: has it write JUnit XML, and adds a note for src/judge/runners/nextest.ts.
const { mkdtempSync, readFileSync, rmSync, statSync, writeFileSync } = require('node:fs');
const { join, resolve } = require('node:path');
const { stripVTControlCharacters } = require('node:util');
const { VARIABLE } = require('../report.cjs');
const { readSelection } = require('../selection.cjs');
const { optionValue, readMetadata } = require('./cargo-metadata.cjs');
const { narrowArguments } = require('./cargo-selection.cjs');
const { print, relay, unobservedEnv } = require('./relay.cjs');
const { watchCompiler } = require('./rustc.cjs');

// Success, and tests that failed. Any other code is a build or a run that broke off.
const FINISHED = [0, 100];

const report = process.env.PATCHRACE_REPORT ?? '';
delete process.env.PATCHRACE_REPORT;
const args = process.argv.slice(2);
/** @type {NodeJS.ProcessEnv} */
const env = unobservedEnv();

/** @param {string} path */
function textOf(path) {
  return statSync(path, { throwIfNoEntry: false })?.isFile() ? readFileSync(path, 'utf8') : '';
}

/**
 * @param {string} crate
 * @param {import('./cargo-metadata.cjs').Target} target
 */
function binaryId(crate, { name, kind: [kind = ''] }) {
  if (kind === 'test') return `${crate}::${name}`;
  return ['bin', 'bench', 'example', 'custom-build'].includes(kind) ? `${crate}::${kind}/${name}` : crate;
}

/** @param {string} root A path in the project's own settings outranks ours. */
function configuredReports(root) {
  const settings = textOf(optionValue(args, '--config-file') ?? join(root, '.config/nextest.toml'));
  const valuesOf = (/** @type {string} */ key) =>
    [...settings.matchAll(RegExp(String.raw`\b${key}\s*=\s*["']([^"']+)`, 'g'))].map(([, value = '']) => value);
  const profile = optionValue(args, '-P|--profile') ?? process.env.NEXTEST_PROFILE ?? 'default';
  return valuesOf('path').map((path) => resolve(root, valuesOf('dir')[0] ?? 'target/nextest', profile, path));
}

const metadata = readMetadata(args, env);
const { workspace_root: root = '.', packages = [] } = metadata;
const scratch = mkdtempSync(join(process.env[VARIABLE] ?? '', 'nextest-'));
const [settings, ours] = [join(scratch, 'settings.toml'), join(scratch, 'junit.xml')];
writeFileSync(settings, `[profile.default.junit]\npath = ${JSON.stringify(ours)}\nstore-success-output = true\n`);

const writtenAt = (/** @type {string} */ path) => statSync(path, { throwIfNoEntry: false })?.ctimeMs;
const candidates = [ours, ...configuredReports(root)].map((path) => ({ path, before: writtenAt(path) }));

/** @type {{ file?: string, message: string }[]} */
const loadFailures = [];
const onCompilerLine = watchCompiler((file, message) => loadFailures.push({ file, message }), root);
let isBuilt = false;

const kept = args.filter(
  (word, index) => !/^--((no-)?fail-fast|n?ff|max-fail(=.*)?)$/.test(word) && args[index - 1] !== '--max-fail',
);
const afterSubcommand = kept.findIndex((word) => word === 'run' || word === 'r') + 1;
const command = [
  'cargo',
  ...kept.slice(0, afterSubcommand),
  '--no-fail-fast',
  `--tool-config-file=patchrace:${settings}`,
];
const selection = readSelection();
const asked = kept.slice(afterSubcommand);
const narrowed = selection ? narrowArguments(asked, selection, metadata, 'nextest') : asked;
if (selection) env.NEXTEST_NO_TESTS = 'pass';

/** @param {string} printed */
function onLine(printed) {
  print(`${printed}\n`);
  const line = stripVTControlCharacters(printed);
  isBuilt ||= /^\s+Starting \d+ tests? /.test(line);
  if (!isBuilt) onCompilerLine(line);
}

function writeReport() {
  const written = candidates.find(({ path, before }) => writtenAt(path) !== before);
  const sources = packages.flatMap(({ name, targets }) => targets.map((each) => [binaryId(name, each), each.src_path]));
  const note = {
    sources: Object.fromEntries(sources),
    loadFailures,
    finished: FINISHED.includes(Number(process.exitCode)),
  };
  writeFileSync(report, `${written ? textOf(written.path) : ''}\n${JSON.stringify(note)}`);
}

if (narrowed) void relay([...command, ...narrowed], onLine, env).then(writeReport);
else rmSync(report);
