/** A file's text with LF line ends, from UTF-8, UTF-16 or, where it plainly is that, Windows-1252. */
export declare function decodeText(input: Uint8Array | string, fileName: string, warn?: (message: string) => void): string;
