export declare function writeHomeFile(home: string, path: string, content: string): Promise<void>;
/** The JSON document at a path in an agent's home, if there is one. */
export declare function readHomeJson(home: string, path: string): Promise<unknown>;
/** Every entry of the `.jsonl` files under a folder of an agent's home. */
export declare function readHomeLogs(home: string, folder: string): AsyncGenerator;
