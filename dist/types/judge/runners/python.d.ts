import type { Probe } from './types.ts';
/** pytest and unittest, also under Django, tox, nox and hatch. The shims are for commands that set PYTHONPATH themselves. */
export declare const pythonProbe: Probe;
