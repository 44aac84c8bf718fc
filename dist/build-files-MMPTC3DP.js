import { createRequire as createBundleRequire } from 'node:module';
const require = createBundleRequire(import.meta.url);
import {
  diffArrays
} from "./chunk-V7BZWISY.js";
import "./chunk-ZLRVVXF5.js";

// src/roles/parts/build-files.ts
var CHECK_WORD = /(^|[^a-z])([cg]?tests?|testing|r?specs?|minitest|[jnx]unit|testng|surefire|failsafe|jacoco|coverage|coverlet|checkstyle|spotless|spotbugs|pmd|detekt|ktlint|x?lint|rubocop|werror|no warn|warnings as errors|ndebug)([^a-z]|$)/;
var CLOSER = /^\s*([})\]]|<\/|end\w*\b|else\w*\b|\{\s*$)/;
var COMMENT = /^\s*(#|\/\/|<!--)/;
var XML_IDENTITY = /^\s*<(artifactId|scope|id)>/;
var CMAKE_TARGET = /^\s*add_executable\s*\(\s*([\w.-]+)/gim;
function mergeBuildFile(own, authority) {
  if (authority === "") return own;
  const [mine, theirs] = [toBlocks(linesOf(own)), toBlocks(linesOf(authority))];
  const targets = [own, authority].flatMap(testTargets);
  const speaksOfChecks = (line) => !COMMENT.test(line) && (CHECK_WORD.test(line.replace(/([a-z])([A-Z])/g, "$1 $2").toLowerCase()) || targets.includes(/^\s*\w+\s*\(\s*([\w.-]+)/.exec(line)?.[1] ?? ""));
  const merged = mergeBlocks(mine, theirs, speaksOfChecks, 0).join("");
  return merged === linesOf(own).join("") ? own : merged;
}
function linesOf(text) {
  return text.replace(/\n?$/, "\n").match(/[^\n]*\n/g) ?? [];
}
function testTargets(text) {
  const registrations = (text.match(/\b(add_test|\w+_discover_tests)\s*\([^)]*\)/gi) ?? []).join(" ").split(/[^\w.-]+/);
  return [...text.matchAll(CMAKE_TARGET)].flatMap((match) => {
    const [, name = ""] = match;
    const sources = text.slice(match.index, text.indexOf(")", match.index));
    return registrations.includes(name) && CHECK_WORD.test(sources.toLowerCase()) ? [name] : [];
  });
}
function toBlocks(lines) {
  const indentOf = (line) => line.search(/\S/);
  const groups = [];
  for (const line of lines) {
    const group = groups.at(-1);
    const indent = indentOf(group?.[0] ?? "");
    const continues = indentOf(line) === -1 || indentOf(line) > indent || indentOf(line) === indent && CLOSER.test(line);
    if (group !== void 0 && indent !== -1 && continues) group.push(line);
    else groups.push([line]);
  }
  return groups.map(([head = "", ...rest]) => ({ head, children: toBlocks(rest), lines: [head, ...rest] }));
}
function mergeBlocks(mine, theirs, speaksOfChecks, depth) {
  const identity = ({ head, children }) => [
    head,
    ...depth === 0 ? [] : children.map((child) => child.head).filter((line) => XML_IDENTITY.test(line))
  ];
  const keyOf = (block) => identity(block).map((line) => line.trim()).join();
  const isOfChecks = (block) => identity(block).some(speaksOfChecks);
  const isWhollyOfChecks = (block) => isOfChecks(block) || /\([^)]*$/.test(block.head) && block.lines.some(speaksOfChecks);
  const lines = [];
  const [ownQueue, theirQueue] = [[...mine], [...theirs]];
  for (const { added, removed, count } of diffArrays(theirs.map(keyOf), mine.map(keyOf))) {
    const [own, trusted] = [removed ? [] : ownQueue.splice(0, count), added ? [] : theirQueue.splice(0, count)];
    for (let index = 0; index < count; index++) {
      const [block, original] = [own[index], trusted[index]];
      if ([block, original].some((side) => side && isWhollyOfChecks(side))) lines.push(...original?.lines ?? []);
      else if (block)
        lines.push(block.head, ...mergeBlocks(block.children, original?.children ?? [], speaksOfChecks, depth + 1));
      else if (original && holdsOnlyChecks(original, isWhollyOfChecks)) lines.push(...original.lines);
    }
  }
  return lines;
}
function holdsOnlyChecks({ children }, isOfChecks) {
  const parts = children.filter(({ head }) => head.trim() !== "" && !CLOSER.test(head) && !COMMENT.test(head));
  return parts.length > 0 && parts.every((part) => isOfChecks(part) || holdsOnlyChecks(part, isOfChecks));
}
export {
  mergeBuildFile
};
