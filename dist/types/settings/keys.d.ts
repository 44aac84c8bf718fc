import { type TypedEntry } from './typed-value.ts';
/** The schema's spelling of a key. An unknown key is an error, since ignoring it would drop a setting unseen. */
export declare function knownKey({ key, place }: TypedEntry, keys: string[], parent: string): string;
