/** The text of a UTF-16 file, with or without a byte-order mark; undefined for any other encoding. */
export function decodeUtf16(bytes: Uint8Array): string | undefined {
  const [first, second, third, fourth] = bytes;
  if ((first === 0xff && second === 0xfe) || (second === 0 && fourth === 0 && first !== 0)) {
    return new TextDecoder('utf-16le').decode(bytes);
  }
  if ((first === 0xfe && second === 0xff) || (first === 0 && third === 0 && second !== 0)) {
    return new TextDecoder('utf-16be').decode(bytes);
  }
  return undefined;
}
