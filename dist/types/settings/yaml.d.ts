import { type TypedValue } from './typed-value.ts';
/** Reads YAML without giving any scalar a type, and bounds what aliases expand to. */
export declare function readYaml(text: string, fileName: string): TypedValue;
