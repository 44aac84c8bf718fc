import { type Change } from '../change/change.ts';
export type EditorConfig = Partial<Record<string, string>>;
/** What the base's .editorconfig files say about a path. The nearest file and the last section win. */
export declare function editorConfigFor(change: Change, path: string): Promise<EditorConfig>;
