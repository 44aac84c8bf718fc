import type { Candidates } from '../../workspace/open.ts';
import { type Tester } from '../experiments/tester.ts';
/** A tester with the first plan that works, or else with the one that got furthest. Throws if none could start. */
export declare function chooseCommands({ plans, open, subject, trusted, changed }: Candidates, by?: 'test' | 'lint'): Promise<Tester>;
