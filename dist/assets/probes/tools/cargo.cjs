'use strict';
// Stands in for `cargo test`. Stable Rust has no machine-readable results, so the harness's output is read and checked.
const { spawnSync } = require('node:child_process');
const { basename, dirname, resolve } = require('node:path');
const { stripVTControlCharacters } = require('node:util');
const { claimReport, loadFailure } = require('../report.cjs');
const { readSelection } = require('../selection.cjs');
const { readMetadata } = require('./cargo-metadata.cjs');
const { narrowArguments } = require('./cargo-selection.cjs');
const { LibtestOutput } = require('./libtest.cjs');
const { print, relay } = require('./relay.cjs');
const { watchCompiler } = require('./rustc.cjs');

const selection = readSelection();
const report = claimReport('cargo test');
const root = workspaceRoot();
/** @type {Map<string, string>} The root source file of each test binary. */
const sources = new Map();
/** @type {{ file?: string, output: LibtestOutput, failed: boolean } | undefined} */
let target;
let built = false;
let complete = true;
const onCompilerLine = watchCompiler((file, message) => report?.write(loadFailure(file, message)), root);

/** The compiler's paths start there, wherever Cargo was called. */
function workspaceRoot() {
  const [, manifest] = /\0--manifest-path[=\0]([^\0]+)/.exec(process.argv.join('\0')) ?? [];
  const toolchain = process.argv.slice(2, 3).filter((word) => word.startsWith('+'));
  const query = [
    'locate-project',
    '--workspace',
    '--message-format=plain',
    ...(manifest ? ['--manifest-path', manifest] : []),
  ];
  return dirname((spawnSync('cargo', [...toolchain, ...query], { encoding: 'utf8' }).stdout ?? '').trim());
}

function finishTarget() {
  if (!target) return;
  const { file, output, failed } = target;
  // Documentation tests are named by line, which moves. They finish in any order, and are numbered in that of the file.
  const tests = [...output.tests].sort(([left], [right]) => left.localeCompare(right, 'en', { numeric: true }));
  for (const [name, { status, output: text }] of tests) {
    const [, source, item] = /^(.+?) - (.*?) ?\(line \d+\)$/.exec(name) ?? [];
    const kind = /\bassertion\b|did not panic/.test(text) ? 'assertion' : 'error';
    report?.write({
      event: 'test',
      file: source ? resolve(root, source) : file,
      titles: source ? ['doc', item || 'crate'] : [name],
      status,
      failure: status === 'failed' ? { kind, message: text.trim() } : undefined,
    });
  }
  if (!output.consistent) {
    report?.write(loadFailure(file, 'The process ended before its tests did, or its results do not add up.'));
    complete = false;
  } else if (failed && !tests.some(([, { status }]) => status === 'failed')) {
    report?.write(loadFailure(file, 'The process failed outside its tests.'));
  }
}

/** @param {string} line */
function onBuildMessage(line) {
  try {
    const { reason, executable, target: { src_path: source = '' } = {} } = JSON.parse(line);
    if (executable) sources.set(basename(executable), source);
    built = reason === 'build-finished';
  } catch {
    print(`${line}\n`);
  }
}

/** @param {string} printed */
function onLine(printed) {
  if (!built && printed.startsWith('{"reason":')) return onBuildMessage(printed);
  print(`${printed}\n`);
  const line = stripVTControlCharacters(printed);
  if (!built) return onCompilerLine(line);

  const binary = /^\s+Running (?:.* \((.+)\)|`(.+?)( -.*)?`)$/.exec(line);
  const file = binary ? sources.get(basename(binary[1] ?? binary[2] ?? '').replace(/'$/, '')) : undefined;
  if (file || /^\s+Doc-tests \S+$/.test(line)) {
    finishTarget();
    target = { file, output: new LibtestOutput(), failed: false };
  } else if (target && /^error: (doc)?test failed, to rerun/.test(line)) target.failed = true;
  else target?.output.read(line);
}

// Quiet runs name no test, and uncaptured output breaks up the result lines.
const args = process.argv
  .slice(2)
  .filter((flag) => !['-q', '--quiet', '--no-fail-fast'].includes(flag))
  .map((flag) => (/^--no-?capture$/.test(flag) ? '--show-output' : flag));
delete process.env.RUST_TEST_NOCAPTURE;
process.env.CARGO_TERM_QUIET = 'false';
const afterSubcommand = args.findIndex((word) => word === 'test' || word === 't') + 1;
const command = [
  'cargo',
  ...args.slice(0, afterSubcommand),
  '--no-fail-fast',
  '--message-format=json-render-diagnostics',
];
const asked = args.slice(afterSubcommand);
const narrowed = selection ? narrowArguments(asked, selection, readMetadata(args), 'cargo test') : asked;

void (narrowed ? relay([...command, ...narrowed], onLine) : Promise.resolve()).then(() => {
  finishTarget();
  if (complete) report?.write({ event: 'end' });
});
