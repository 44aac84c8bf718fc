import { cargoProbe } from './cargo.ts';
import { goProbe } from './go.ts';
import { nodeProbe } from './node.ts';
import { pythonProbe } from './python.ts';
import type { Probe } from './types.ts';

export const PROBES: readonly Probe[] = [nodeProbe, pythonProbe, goProbe, cargoProbe];
