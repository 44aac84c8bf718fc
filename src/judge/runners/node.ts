import { assetPath } from '../../support/assets.ts';
import { shellWord } from '../../support/shell.ts';
import type { Probe } from './types.ts';

const preload = `--require "${assetPath('probes/node/preload.cjs').replace(/["\\]/g, '\\$&')}"`;

/** node:test, jest, vitest and mocha. The shim is for scripts that set NODE_OPTIONS themselves. */
export const nodeProbe: Probe = {
  env: (env) => ({ NODE_OPTIONS: `${preload} ${env.NODE_OPTIONS ?? ''}`.trim() }),
  selects: ['node:test', 'jest', 'vitest', 'mocha', 'ava', 'tap', 'tape', 'uvu'],
  shims: {
    node: `preload=${shellWord(preload)}
case $NODE_OPTIONS in *"$preload"*) ;; *) export NODE_OPTIONS="$preload $NODE_OPTIONS" ;; esac`,
  },
};
