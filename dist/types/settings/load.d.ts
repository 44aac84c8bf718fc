import { type Repository } from '../git/run.ts';
import type { Settings, TaskFile } from './schema.ts';
export declare const DEFAULT_CONFIG_PATH = ".github/patchrace.yml";
/** The default, and the other spelling that GitHub accepts for the files beside it. */
export declare const DEFAULT_CONFIG_PATHS: string[];
type Warn = (message: string) => void;
interface BaseSettings {
    settings: Settings;
    notes: string[];
}
interface BaseSettingsOptions {
    base: string;
    head: string;
    path?: string;
    /** Throws for what the schema cannot know to be wrong, such as a rule's name. */
    check?: (settings: Settings) => Promise<void>;
}
export declare function readSettingsFile(path: string, warn?: Warn): Promise<Settings>;
export declare function readTaskFile(path: string, warn?: Warn): Promise<TaskFile>;
/** A change does not judge itself: the settings are the base commit's, and its own copy is only checked. */
export declare function readBaseSettings(repository: Repository, { base, head, path, check }: BaseSettingsOptions): Promise<BaseSettings>;
export {};
