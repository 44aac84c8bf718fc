import type { Probe } from './types.ts';
/** RSpec, minitest and test-unit. The shims are for commands that set RUBYOPT themselves. */
export declare const rubyProbe: Probe;
