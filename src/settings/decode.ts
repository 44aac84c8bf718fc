import { isUtf8 } from 'node:buffer';
import { decodeUtf16 } from '../support/encoding.ts';
import { inputError } from './typed-value.ts';

/** Windows-1252 from 0x80 to 0x9f. Some releases of Node 20 decode that range as Latin-1. */
const WINDOWS_1252 = '€\uFFFD‚ƒ„…†‡ˆ‰Š‹Œ\uFFFDŽ\uFFFD\uFFFD‘’“”•–—˜™š›œ\uFFFDžŸ';
/** What Western European text is made of. Other code pages, read as this one, give rare signs or long runs. */
const WESTERN = /^[ÀÁÂÃÄÅÆÇÈÉÊËÍÎÏÑÓÔÕÖØÚÛÜßàáâãäåæçèéêëìíîïñòóôõöøùúûüœ€£‘’“”„«»–—…•°±×µ§©®™¿¡\u00A0]{1,3}$/;
const SAVE_AS_UTF8 = 'Save the file as UTF-8.';

/** A file's text with LF line ends, from UTF-8, UTF-16 or, where it plainly is that, Windows-1252. */
export function decodeText(input: Uint8Array | string, fileName: string, warn?: (message: string) => void): string {
  const decoded = typeof input === 'string' ? input : (decodeUtf16(input) ?? decodeBytes(input, fileName, warn));
  if (decoded.includes('\0')) throw inputError(fileName, 'it is not a text file in UTF-8 or UTF-16', SAVE_AS_UTF8);
  return decoded.replace(/^\uFEFF+/, '').replace(/\r+\n|\r/g, '\n');
}

function decodeBytes(bytes: Uint8Array, fileName: string, warn?: (message: string) => void): string {
  const buffer = Buffer.from(bytes.buffer, bytes.byteOffset, bytes.length);
  if (isUtf8(buffer) || buffer.includes(0)) return buffer.toString();
  const lines = buffer.toString('latin1').split('\n');
  const decoded = lines.map((raw, index) => {
    const own = Buffer.from(raw, 'latin1');
    // A file edited by two programs may be UTF-8 in all but one line.
    if (isUtf8(own)) return own.toString();
    const line = raw.replace(/[\x80-\x9f]/g, (byte) => WINDOWS_1252.charAt(byte.charCodeAt(0) - 0x80));
    // Whatever a comment at the margin says, it changes no value.
    if (line.startsWith('#') || (line.match(/\P{ASCII}+/gu) ?? []).every((run) => WESTERN.test(run))) return line;
    throw inputError(
      `${fileName}:${index + 1}`,
      'this line is not UTF-8, and its code page cannot be told',
      SAVE_AS_UTF8,
    );
  });
  warn?.(`${fileName} is not UTF-8 and was read as Windows-1252. ${SAVE_AS_UTF8}`);
  return decoded.join('\n');
}
