'use strict';

/**
 * @typedef {import('../selection.cjs').Selection} Selection
 * @typedef {{ name?: string, getName?: () => string, config: { testNamePattern?: RegExp } }} Project
 * @typedef {{ moduleId?: string, project?: Project, testNamePattern?: RegExp, 0?: Project, 1?: string }} Specification
 *   A pair, before version 2.
 * @typedef {{ config: { shard?: unknown, passWithNoTests?: boolean }, configOverride: { testNamePattern?: RegExp },
 *   runFiles: (specifications: Specification[], ...rest: unknown[]) => unknown }} Vitest
 */

/** @param {Specification} specification */
const fileOf = (specification) => specification.moduleId ?? specification[1] ?? '';

/** Coverage starts before the running instance can be reached. */
function turnCoverageOff() {
  const isSwitch = (word = '') => /^--coverage(\.enabled)?(=|$)/.test(word);
  const args = process.argv.filter(
    (word, index, all) => !isSwitch(word) && !(/^(true|false)$/.test(word) && isSwitch(all[index - 1])),
  );
  const end = args.includes('--') ? args.indexOf('--') : args.length;
  process.argv = args.toSpliced(end, 0, '--coverage.enabled=false');
}

/**
 * A pattern for the wanted tests and groups of some files, within the user's own. Undefined if a file is wanted whole.
 * @param {Specification[]} specifications
 * @param {RegExp | undefined} override
 * @param {Selection} selection
 */
function namePattern(specifications, override, selection) {
  const patterns = [];
  const own = new Set();
  for (const each of specifications) {
    const project = each.project ?? each[0];
    const titles = selection.titlesIn(fileOf(each));
    if (titles?.length === 0) return undefined;
    const prefix = `${project?.name ?? project?.getName?.()} > `;
    for (const title of titles ?? [])
      patterns.push(selection.patternFor(title.startsWith(prefix) ? title.slice(prefix.length) : title));
    own.add(each.testNamePattern ?? override ?? project?.config.testNamePattern);
  }
  const [filter, ...others] = own;
  if (others.some((other) => String(other) !== String(filter)) || /[uv]/.test(filter?.flags ?? '')) return undefined;
  return RegExp(`^(?=[^]*?(?:${filter?.source ?? ''}))\\s*(?:${patterns.join('|')})(?:\\s|$)`, filter?.flags);
}

/**
 * @param {Vitest} vitest
 * @param {Selection} selection
 */
function runSelectedOnly(vitest, selection) {
  const { runFiles } = vitest;
  vitest.runFiles = (found, ...rest) => {
    const { config, configOverride } = vitest;
    // A shard is cut from what is found.
    const kept = config.shard ? found : found.filter((each) => !selection.leavesOut(fileOf(each)));
    const override = configOverride.testNamePattern;
    config.passWithNoTests = true;
    if (kept.every((each) => 'testNamePattern' in each)) {
      for (const each of kept) each.testNamePattern = namePattern([each], override, selection) ?? each.testNamePattern;
    } else {
      const pattern = namePattern(kept, override, selection);
      if (pattern) configOverride.testNamePattern = pattern;
    }
    return runFiles.call(vitest, kept, ...rest);
  };
}

module.exports = { runSelectedOnly, turnCoverageOff };
