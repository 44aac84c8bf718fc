import { createRequire as createBundleRequire } from 'node:module';
const require = createBundleRequire(import.meta.url);

// src/roles/parts/splice.ts
function splice(original, edits) {
  let result = "";
  let offset = 0;
  for (const { start, end, text } of edits.toSorted(
    (left, right) => left.start - right.start || left.end - right.end
  )) {
    result += original.slice(offset, start) + text;
    offset = end;
  }
  return result + original.slice(offset);
}
function uniqueKey(taken, key) {
  return taken.has(key) ? uniqueKey(taken, `${key}'`) : key;
}

export {
  splice,
  uniqueKey
};
