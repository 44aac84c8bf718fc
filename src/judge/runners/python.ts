import { delimiter } from 'node:path';
import { assetPath } from '../../support/assets.ts';
import { shellWord } from '../../support/shell.ts';
import type { Probe } from './types.ts';

const folder = assetPath('probes/python');
const restorePath = `probe=${shellWord(folder)}
case :$PYTHONPATH: in *":$probe:"*) ;; *) export PYTHONPATH="$probe\${PYTHONPATH:+:$PYTHONPATH}" ;; esac`;

/** pytest and unittest, also under Django, tox, nox and hatch. The shims are for commands that set PYTHONPATH themselves. */
export const pythonProbe: Probe = {
  env: (env) => ({ PYTHONPATH: [folder, env.PYTHONPATH].filter(Boolean).join(delimiter) }),
  selects: ['pytest', 'unittest'],
  shims: Object.fromEntries(
    ['python', 'python3', 'pytest', 'coverage', 'uv', 'poetry', 'django-admin', 'tox', 'nox', 'hatch'].map((name) => [
      name,
      restorePath,
    ]),
  ),
};
