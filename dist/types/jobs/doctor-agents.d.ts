import type { AgentEntry } from '../settings/schema.ts';
import type { JobContext } from '../support/context.ts';
import type { DoctorCheck } from '../support/diagnosis.ts';
/** The configured agents, which must work. With none configured, what each built-in one lacks is only a warning. */
export declare function checkAgents(context: JobContext, entries: AgentEntry[]): Promise<DoctorCheck[]>;
