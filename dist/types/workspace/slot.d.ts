import type { Environment } from '../support/context.ts';
export interface SlotOrigin {
    slot: string;
    /** Files and links that name the template's own path. */
    selfReferences: string[];
    /** The tracked files. Copies of them get a new time, so that builds cached by setup are not taken for theirs. */
    sources: Set<string>;
}
export interface Slot {
    path: string;
    /** Makes it equal to its template again, whatever was done to it. */
    reset(): Promise<void>;
}
/** Fills `path`, which must not exist yet, with a copy of the template. */
export declare function createSlot(origin: SlotOrigin, path: string, env: Environment): Promise<Slot>;
