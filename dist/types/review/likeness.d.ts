import { type Wording } from './wording.ts';
export interface Statement extends Wording {
    /** The names on the line that it is about. */
    code: Set<string>;
    /** Those of them that the line assigns to. Any finding about the line may use them, so they tell none apart. */
    assigned: Set<string>;
}
export declare function toStatement({ message, code }: {
    message: string;
    code: string;
}): Statement;
/** 0 for different findings. Otherwise higher for closer wording, and 2 for the same. */
export declare function likeness(left: Statement, right: Statement): number;
