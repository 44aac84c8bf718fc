'use strict';
// Has Surefire and Failsafe leave out the other test classes. -Dtest would displace the project's own includes.
const { existsSync, mkdtempSync, readFileSync, writeFileSync } = require('node:fs');
const { dirname, join } = require('node:path');

/** @param {string} file */
const classPathOf = (file) => /.*\/src\/[^/]+\/(?:java|kotlin|groovy|scala)\/(.+)\.\w+$/.exec(file)?.[1] ?? [];

/**
 * @param {string} folder
 * @param {string} root
 * @returns {boolean}
 */
function hasOwnExcludes(folder, root) {
  if (!folder.startsWith(root)) return false;
  const pom = join(folder, 'pom.xml');
  const plugins = existsSync(pom) ? readFileSync(pom, 'utf8').split('<plugin>') : [];
  const excludes = plugins.some(
    (plugin) => /maven-(surefire|failsafe)-plugin/.test(plugin) && plugin.includes('<excludes'),
  );
  return excludes || hasOwnExcludes(dirname(folder), root);
}

/** @param {import('../selection.cjs').Selection} selection */
function selectingOptions({ files, otherFiles, folder, root }) {
  // Modules may have classes of one name.
  const wanted = new Set(files.flatMap(classPathOf));
  const others = otherFiles.flatMap(classPathOf).filter((path) => !wanted.has(path));
  // Any exclude takes the place of the default one, for nested classes.
  const nested = files.some((file) => hasOwnExcludes(dirname(file), root)) ? [] : ['**/*$*'];
  const list = join(mkdtempSync(join(folder, 'maven-')), 'excludes');
  writeFileSync(list, [...nested, ...others.flatMap((path) => [`${path}.class`, `${path}$*.class`])].join('\n'));
  const lists = others.length > 0 ? ['surefire', 'failsafe'].map((plugin) => `-D${plugin}.excludesFile=${list}`) : [];
  return [...lists, '-DfailIfNoTests=false'];
}

module.exports = { selectingOptions };
