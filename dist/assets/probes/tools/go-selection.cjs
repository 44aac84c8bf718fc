'use strict';
// Narrows a call of `go test` to the selected packages, and each of those to its selected top-level tests.
const { spawnSync } = require('node:child_process');
const { existsSync, mkdirSync, realpathSync, writeFileSync } = require('node:fs');
const { join, resolve } = require('node:path');

/** The flags that go knows and that take no value. */
const SWITCH =
  /^(a|artifacts|asan|benchmem|buildvcs|cover|failfast|fullpath|json|linkshared|modcacherw|msan|race|short|trimpath|v|work|x)$/;
const TAKES_VALUE = RegExp(
  '^(\\w+(flags|profile|profilerate)|(bench|fuzz|fuzzminimize)(time)?|buildmode|compiler|count|cover(mode|pkg)|cpu|' +
    'exec|installsuffix|mod|modfile|mutexprofilefraction|o|outputdir|overlay|p|parallel|pgo|pkgdir|run|shuffle|skip|' +
    'tags|timeout|toolexec|trace|vet)$',
);
const DECIDES_PACKAGES = /^(tags|mod|modfile|overlay|race|msan|asan)$/;
/** A pattern for top-level tests that means the same to Go and to JavaScript. */
const PLAIN_PATTERN = /^(?!.*\(\?)[\w|^$().*+?]*$/;

/**
 * As go reads them: the packages stand together, and none comes after a flag of the test binary's own.
 * @param {string[]} args
 */
function parse(args) {
  /** @type {{ name: string, value: string }[]} */
  const flags = [];
  let [start, end, isPlain] = [-1, -1, true];
  for (let index = 0; index < args.length; index++) {
    const [, name, value] = /^--?(?:test\.)?([^=]*)(?:=(.*))?$/s.exec(args[index] ?? '') ?? [];
    if (name === undefined && isPlain && (start === -1 || end === index))
      [start, end] = [start === -1 ? index : start, index + 1];
    else if (name === undefined || !(SWITCH.test(name) || TAKES_VALUE.test(name))) {
      // A word that the binary does not take for a flag would hide ours, which comes last.
      if (name === undefined || name === '') return { flags, start, end, endsInFlags: false };
      isPlain = false;
    } else flags.push({ name, value: value ?? (SWITCH.test(name) ? 'true' : (args[++index] ?? '')) });
  }
  return { flags, start, end, endsInFlags: true };
}

/**
 * @param {string[]} titles
 * @param {string} own The user's -run.
 * @returns {string | undefined} undefined where the package has to run as the user asked
 */
function runPattern(titles, own) {
  const names = [...new Set(titles.map((title) => title.replace(/[/ ].*/s, '')))];
  if (names.length === 0 || !PLAIN_PATTERN.test(own) || !names.every((name) => /^[\p{L}\p{N}_]+$/u.test(name)))
    return undefined;
  try {
    return `^(${names.filter((name) => RegExp(own).test(name)).join('|')})$`;
  } catch {
    return undefined;
  }
}

/**
 * @param {string[]} args What follows `go test`.
 * @param {import('../selection.cjs').Selection} selection
 * @param {string | undefined} markers Where go-exec.sh looks for each package's pattern.
 * @returns {string[] | undefined} undefined if no selected package is among those asked for
 */
function narrowArguments(args, selection, markers) {
  const { flags, start, end, endsInFlags } = parse(args);
  const patterns = start === -1 ? [] : args.slice(start, end);
  // Packages may stand behind a flag that only a later go knows.
  if ((start === -1 && !endsInFlags) || patterns.some((pattern) => pattern.endsWith('.go'))) return args;
  const deciding = flags
    .filter(({ name }) => DECIDES_PACKAGES.test(name))
    .map(({ name, value }) => `-${name}=${value}`);
  const query = ['list', '-e', '-find', '-f', '{{.ImportPath}} {{.Dir}}', ...deciding, ...patterns];
  const { status, stdout } = spawnSync('go', query, { encoding: 'utf8', maxBuffer: 2 ** 28 });
  if (status !== 0) return args;

  const inherited = parse((process.env.GOFLAGS ?? '').split(' ').filter(Boolean)).flags;
  const own = [...inherited, ...flags].findLast(({ name }) => name === 'run')?.value ?? '';
  /** @type {string[]} */
  const kept = [];
  for (const [, name = '', folder = ''] of stdout.matchAll(/^(\S+) (.+)$/gm)) {
    const real = existsSync(folder) ? realpathSync(folder) : folder;
    // Outside a module, a package is reported by its import path.
    const titles = [folder, real, resolve(selection.root, name)].map(selection.titlesIn).find(Boolean);
    if (!titles) continue;
    kept.push(name);
    const pattern = runPattern(titles, own);
    if (!markers || !endsInFlags || pattern === undefined) continue;
    mkdirSync(join(markers, real), { recursive: true });
    writeFileSync(join(markers, real, '.run'), pattern);
  }
  if (kept.length === 0) return undefined;
  return start === -1 ? args : args.toSpliced(start, end - start, ...kept);
}

module.exports = { narrowArguments };
