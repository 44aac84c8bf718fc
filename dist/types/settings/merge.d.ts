import type { Settings } from './schema.ts';
/**
 * Lays settings over each other, weakest first: settings file, task file, flags or inputs.
 * An agent given by name alone takes the definition of that name from a weaker layer.
 */
export declare function mergeSettings(...layers: (Settings | undefined)[]): Settings;
