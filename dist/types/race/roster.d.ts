import type { AgentCheck, AgentSetup } from '../agents/types.ts';
import type { Change } from '../git/change.ts';
import type { SetupSummary } from '../record/schema.ts';
import type { AgentEntry } from '../settings/schema.ts';
import type { JobContext } from '../support/context.ts';
/** A setup, and whether it can run. */
export interface Entrant {
    setup: AgentSetup;
    check: AgentCheck;
}
interface RosterOptions {
    /** On a change, the files that setups name are read from its base. */
    change?: Change;
    /** Whether CLIs may be started to ask for their version. */
    probe: boolean;
}
/** Resolves agent entries and checks each one, warning of those that cannot run. Spends nothing. */
export declare function checkRoster(context: JobContext, entries: AgentEntry[] | undefined, { change, probe }: RosterOptions): Promise<Entrant[]>;
export declare function summarizeSetup({ setup, check }: Entrant): SetupSummary;
export {};
