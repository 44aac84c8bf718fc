'use strict';
const { spawnSync } = require('node:child_process');

/**
 * @typedef {{ name: string, kind: string[], src_path: string, test?: boolean, 'required-features'?: string[] }} Target
 * @typedef {{ id: string, name: string, targets: Target[] }} Package
 * @typedef {{ workspace_root?: string, workspace_default_members?: string[], packages?: Package[] }} Metadata
 */

/**
 * @param {string[]} args
 * @param {string} names
 */
function optionValue(args, names) {
  const index = args.findIndex((word) => RegExp(`^(${names})(=|$)`).test(word));
  return index === -1 ? undefined : (/=(.*)/.exec(args[index] ?? '')?.[1] ?? args[index + 1]);
}

/**
 * @param {string[]} args What Cargo was called with.
 * @param {NodeJS.ProcessEnv} [env]
 * @returns {Metadata}
 */
function readMetadata(args, env) {
  const manifest = optionValue(args, '--manifest-path');
  const toolchain = args.slice(0, 1).filter((word) => word.startsWith('+'));
  const query = ['metadata', '--no-deps', '--format-version=1', ...(manifest ? ['--manifest-path', manifest] : [])];
  const { status, stdout } = spawnSync('cargo', [...toolchain, ...query], {
    env,
    encoding: 'utf8',
    maxBuffer: 2 ** 28,
  });
  return status === 0 ? JSON.parse(stdout) : {};
}

module.exports = { optionValue, readMetadata };
