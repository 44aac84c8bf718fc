// To import node:fs or node:util evaluates all their exports, which loads much of Node that is never used.
import type { Plugin } from 'esbuild';

const LAZY = 'lazy-builtin';

/** Puts a module in their place that takes from them only what the bundle uses. */
export const lazyBuiltins: Plugin = {
  name: 'lazy-builtins',
  setup(bundler) {
    bundler.onResolve({ filter: /^node:(fs|util)$/ }, ({ path, kind }) =>
      kind === 'import-statement' ? { path, namespace: LAZY } : undefined,
    );
    bundler.onLoad({ filter: /./, namespace: LAZY }, async ({ path }) => {
      const names = Object.keys((await import(path)) as object).filter((name) => name !== 'default');
      const lines = [
        `const builtin = require('${path}');`,
        'const take = (name) => builtin[name];',
        'export default builtin;',
        ...names.map((name) => `export const ${name} = /* @__PURE__ */ take('${name}');`),
      ];
      return { contents: lines.join('\n') };
    });
  },
};
