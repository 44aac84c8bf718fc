import { createRequire as createBundleRequire } from 'node:module';
const require = createBundleRequire(import.meta.url);

// src/support/encoding.ts
function decodeUtf16(bytes) {
  const [first, second, third, fourth] = bytes;
  if (first === 255 && second === 254 || second === 0 && fourth === 0 && first !== 0) {
    return new TextDecoder("utf-16le").decode(bytes);
  }
  if (first === 254 && second === 255 || first === 0 && third === 0 && second !== 0) {
    return new TextDecoder("utf-16be").decode(bytes);
  }
  return void 0;
}

export {
  decodeUtf16
};
