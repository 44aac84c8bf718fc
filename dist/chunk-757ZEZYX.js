import { createRequire as createBundleRequire } from 'node:module';
const require = createBundleRequire(import.meta.url);

// src/support/text.ts
import { stripVTControlCharacters } from "node:util";
var INVISIBLE = /[^\P{Cc}\n\t]|[\p{Cf}\p{Default_Ignorable_Code_Point}]/gu;
function visibleText(text) {
  return stripVTControlCharacters(text).replace(INVISIBLE, "");
}
function spellInvisible(text) {
  return text.replace(INVISIBLE, (character) => {
    const codePoint = character.codePointAt(0) ?? 0;
    return `<U+${codePoint.toString(16).toUpperCase().padStart(4, "0")}>`;
  });
}
function oneLine(text) {
  return visibleText(text).replace(/\s+/g, " ").trim();
}
function truncate(text, limit) {
  return text.length <= limit ? text : `${text.slice(0, limit - 1).replace(/[\uD800-\uDBFF]$/, "")}\u2026`;
}
function headAndTail(text, limit) {
  if (text.length <= limit) return text;
  const head = Math.floor(limit / 4);
  return `${text.slice(0, head)}
[\u2026 ${text.length - limit} characters left out \u2026]
${text.slice(head - limit)}`;
}
function plural(count, noun, nouns = `${noun}s`) {
  return `${count} ${count === 1 ? noun : nouns}`;
}
function listSome(items, most = 3) {
  const shown = items.slice(0, most).join(", ");
  return items.length > most ? `${shown} and ${items.length - most} more` : shown;
}
function fenced(text, language = "") {
  const longest = (text.match(/`+/g) ?? []).reduce((most, run) => Math.max(most, run.length), 2);
  const fence = "`".repeat(longest + 1);
  return `${fence}${language}
${text.replace(/\n$/, "")}
${fence}`;
}
function compareText(left, right) {
  return left < right ? -1 : Number(left > right);
}
function withoutWorkflowCommands(text) {
  return text.replace(/^([^\S\n]*):(?=:)/gm, "$1: ").replaceAll("##[", "## [");
}
function escapeRegExp(text) {
  return text.replace(/[.*+?^${}()|[\]\\]/g, "\\$&");
}

export {
  visibleText,
  spellInvisible,
  oneLine,
  truncate,
  headAndTail,
  plural,
  listSome,
  fenced,
  compareText,
  withoutWorkflowCommands,
  escapeRegExp
};
