import { cargo } from './cargo.ts';
import { go } from './go.ts';
import { node } from './node.ts';
import { python } from './python.ts';
import type { Ecosystem } from './types.ts';

export const ECOSYSTEMS: readonly Ecosystem[] = [node, cargo, go, python];
