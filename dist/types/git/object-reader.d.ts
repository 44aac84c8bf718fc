import { type Repository } from './run.ts';
export interface StoredObject {
    id: string;
    type: string;
    content: Buffer;
}
/** One `git cat-file --batch`, which answers any number of requests in the order in which they were made. */
export declare class ObjectReader {
    #private;
    constructor(repository: Repository);
    /** False once it was closed, or git has gone. */
    get isOpen(): boolean;
    /** One answer for each name: undefined for what is missing. Give at least one name, and none with a line break. */
    read(names: readonly string[]): Promise<(StoredObject | undefined)[]>;
    /** What was already asked is still answered. */
    close(): Promise<void>;
}
