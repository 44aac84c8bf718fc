import { type Settings, type TaskFile } from './schema.ts';
/** Told when a file's encoding had to be inferred. */
type Warn = (message: string) => void;
export declare function parseSettings(bytes: Uint8Array | string, fileName: string, warn?: Warn): Settings;
export declare function parseTaskFile(bytes: Uint8Array | string, fileName: string, warn?: Warn): TaskFile;
/** Settings from flags or inputs, as typed. `undefined` and `''` leave a key unset. */
export declare function settingsFromValues(values: Record<string, unknown>, origin: string): Settings;
export {};
