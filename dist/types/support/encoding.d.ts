/** The text of a UTF-16 file, with or without a byte-order mark; undefined for any other encoding. */
export declare function decodeUtf16(bytes: Uint8Array): string | undefined;
