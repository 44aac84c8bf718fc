import { type Contender } from './contenders.ts';
import type { AttemptOutline, RunOutline } from './outline.ts';
export interface HistoryFilter {
    task?: string;
    /** A row's name, a setup's name, `agent:model`, or a built-in agent for all its models. */
    agent?: string;
    /** Runs that started at this time or later. */
    since?: Date;
}
export interface Entry {
    contender: Contender;
    attempts: AttemptOutline[];
}
export interface Race {
    run: RunOutline;
    task: string;
    entries: Entry[];
}
/** The races that one contender entered, oldest first. */
export interface Career {
    contender: Contender;
    entered: {
        race: Race;
        attempts: AttemptOutline[];
    }[];
}
export declare function oldestFirst(left: RunOutline, right: RunOutline): number;
/** Oldest first, each once, and without those whose attempts a merged or resumed run also holds. */
export declare function countedRuns<Run extends RunOutline>(records: readonly Run[]): Run[];
/** Oldest first. A race keeps all its entries when one of them is the `agent` asked for. */
export declare function selectRaces(records: readonly RunOutline[], filter?: HistoryFilter): Race[];
/** In order of name. */
export declare function careersIn(races: readonly Race[], agent?: string): Career[];
export declare function startedSince(run: RunOutline, since: Date | undefined): boolean;
