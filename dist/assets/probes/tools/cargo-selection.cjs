'use strict';
// Narrows `cargo test` and nextest to the selected targets and tests. The choice of packages is left alone, since it
// decides which features are on.

/**
 * @typedef {import('../selection.cjs').Selection} Selection
 * @typedef {import('./cargo-metadata.cjs').Metadata} Metadata
 * @typedef {import('./cargo-metadata.cjs').Target} Target
 * @typedef {{ name: string, value?: string, words: string[] }} Option A word that is no option has the name ''.
 */

const TAKES_VALUE = RegExp(
  '^(-[pFjZEP]|--(package|exclude|bin|test|example|bench|features|jobs|(cargo-)?profile|target(-dir)?|color|config(-file)?|' +
    '(manifest|lockfile)-path|message-format|retries|test-threads|max-fail|filterset|skip|partition|run-ignored))$',
);
const CHOOSES_TARGETS = /^--(lib|doc|all-targets|(bin|test|example)s?|bench(es)?)$/;
/** Binaries that were built earlier, and shares that are cut from what the filters leave. */
const FIXES_TESTS = /^--(archive-file|binaries-metadata|partition)$/;
const DOC = 'doc > ';

/** @param {string[]} args */
function parse(args) {
  /** @type {Option[]} */
  const options = [];
  for (let index = 0; index < args.length; index++) {
    const word = args[index] ?? '';
    const [, name = '', value] = /^(--[^=]+|-\w)=?(.+)?$/s.exec(word) ?? [];
    const next = value === undefined && TAKES_VALUE.test(name) ? [args[++index] ?? ''] : [];
    options.push({ name, value: value ?? next[0], words: [word, ...next] });
  }
  return options;
}

/** @param {Target} target */
const kindOf = ({ kind: [kind = ''] }) => (/^(bin|test|example|bench|custom-build)$/.test(kind) ? kind : 'lib');

/**
 * The targets whose tests the user's command runs. Undefined where that cannot be told.
 * @param {Option[]} options
 * @param {Metadata} metadata
 */
function targetsInScope(options, { packages, workspace_default_members: defaults }) {
  const valuesOf = (/** @type {string[]} */ ...names) =>
    options.filter(({ name }) => names.includes(name)).map(({ value = '' }) => value);
  const has = (/** @type {string[]} */ ...names) => valuesOf(...names).length > 0;
  const [named, excluded] = [valuesOf('-p', '--package'), valuesOf('--exclude')];
  const choices = options.filter(({ name }) => CHOOSES_TARGETS.test(name));
  const isMember = (/** @type {string} */ name) => packages?.some((each) => each.name === name);
  if (!packages || !defaults || ![...named, ...excluded].every(isMember)) return undefined;
  if (choices.some(({ value = '' }) => /[*?[]/.test(value))) return undefined;

  /** @param {Target} target */
  const isChosen = (target) => {
    const kind = kindOf(target);
    if (target.test && (choices.length === 0 || has('--tests'))) return true;
    if (has('--all-targets')) return kind !== 'custom-build';
    if (kind === 'lib') return has('--lib');
    return valuesOf(`--${kind}`).includes(target.name) || (kind !== 'test' && has(`--${kind}s`, `--${kind}es`));
  };
  const chosen = packages.filter(({ id, name }) => {
    if (has('--workspace', '--all')) return !excluded.includes(name);
    return named.length > 0 ? named.includes(name) : defaults.includes(id);
  });
  return chosen.flatMap(({ targets }) => targets).filter(isChosen);
}

/**
 * @param {string[]} args What follows the subcommand.
 * @param {Selection} selection
 * @param {Metadata} metadata
 * @param {'cargo test' | 'nextest'} runner
 * @returns {string[] | undefined} undefined if the command has none of the selected tests
 */
function narrowArguments(args, selection, metadata, runner) {
  const end = args.includes('--') ? args.indexOf('--') : args.length;
  const [options, harness] = [parse(args.slice(0, end)), args.slice(end + 1)];
  const inScope = targetsInScope(options, metadata);
  if (!inScope || options.some(({ name }) => FIXES_TESTS.test(name))) return args;

  const choices = options.filter(({ name }) => CHOOSES_TARGETS.test(name));
  const runsDocs = runner === 'cargo test' && choices.every(({ name }) => name === '--doc');
  const all = metadata.packages?.flatMap(({ targets }) => targets) ?? [];
  const titlesIn = (/** @type {string} */ file) => selection.titlesIn(file) ?? [];
  const sources = selection.files.filter((file) => file.endsWith('.rs'));
  const wholeFiles = sources.filter((file) => titlesIn(file).length === 0);
  // A module that did not compile may belong to any target.
  if (wholeFiles.some((file) => !all.some(({ src_path: root }) => root === file))) return args;

  const wantsDocs =
    runsDocs &&
    (sources.some((file) => titlesIn(file).some((title) => title.startsWith(DOC))) ||
      all.some((target) => kindOf(target) === 'lib' && wholeFiles.includes(target.src_path)));
  const namesIn = (/** @type {Target} */ { src_path: root }) =>
    titlesIn(root).filter((title) => !title.startsWith(DOC));
  const wanted = inScope.filter((target) => wholeFiles.includes(target.src_path) || namesIn(target).length > 0);
  if (wanted.length === 0 && !wantsDocs) return undefined;
  // Cargo takes --doc only by itself.
  if (wantsDocs) return wanted.length === 0 && choices.length === 0 ? ['--doc', ...args] : args;

  // Cargo passes over a target that lacks its features, but refuses to be asked for it.
  const canName = wanted.every((target) => !target['required-features']?.length);
  const flags = wanted.map((target) => (kindOf(target) === 'lib' ? '--lib' : `--${kindOf(target)}=${target.name}`));
  const rest = options.filter((option) => !canName || !choices.includes(option)).flatMap(({ words }) => words);
  const narrowed = [...(canName ? new Set(flags) : []), ...rest];

  const names = wanted.some(({ src_path: root }) => wholeFiles.includes(root)) ? [] : wanted.flatMap(namesIn);
  const uses = (/** @type {RegExp} */ kind) => [...options, ...parse(harness)].some(({ name }) => kind.test(name));
  if (names.length === 0 || !names.every((name) => /^[\w:#]+$/.test(name))) return [...narrowed, ...args.slice(end)];
  if (runner === 'nextest') {
    // A filter set narrows the filters by name, but adds to another set.
    const set = uses(/^(-E|--filterset|--filter-expr)$/) ? [] : ['-E', names.map((name) => `test(=${name})`).join('|')];
    return [...set, ...narrowed, ...args.slice(end)];
  }
  if (uses(/^(|--skip|--exact)$/)) return [...narrowed, ...args.slice(end)];
  return [...narrowed, '--', ...harness, '--exact', ...names];
}

module.exports = { narrowArguments };
