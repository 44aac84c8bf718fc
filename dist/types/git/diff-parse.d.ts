import type { FileDiff } from './diff-types.ts';
export { formatDiff } from './diff-format.ts';
/** Reads a diff as people have them: from git or `diff -u`, in mails or a log, coloured, as CRLF or UTF-16. */
export declare function parseDiff(input: Uint8Array | string): FileDiff[];
/** Every file's section, in order. Text between them, such as a commit message, is passed over. */
export declare function parseSections(text: string): FileDiff[];
