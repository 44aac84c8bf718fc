import { delimiter } from 'node:path';
import { assetPath } from '../../support/assets.ts';
import { shellWord } from '../../support/shell.ts';
import type { Probe } from './types.ts';

const folder = assetPath('probes/python');
const restorePath = `probe=${shellWord(folder)}
case :$PYTHONPATH: in *":$probe:"*) ;; *) export PYTHONPATH="$probe\${PYTHONPATH:+:$PYTHONPATH}" ;; esac`;

/** pytest and unittest. The shims are for commands that set PYTHONPATH themselves. */
export const pythonProbe: Probe = {
  env: (env) => ({ PYTHONPATH: [folder, env.PYTHONPATH].filter(Boolean).join(delimiter) }),
  shims: Object.fromEntries(
    ['python', 'python3', 'pytest', 'coverage', 'uv', 'poetry'].map((name) => [name, restorePath]),
  ),
};
