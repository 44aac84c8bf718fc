import { createRequire as createBundleRequire } from 'node:module';
const require = createBundleRequire(import.meta.url);
import {
  visibleText,
  withoutWorkflowCommands
} from "./chunk-757ZEZYX.js";

// src/cli/output.ts
import { mkdir, writeFile } from "node:fs/promises";
import { dirname } from "node:path";
function print(text) {
  process.stdout.write(`${withoutWorkflowCommands(text).replace(/\n$/, "")}
`);
}
function printData(text) {
  process.stdout.write(text);
}
function printJson(value) {
  printData(`${JSON.stringify(value, null, 2).replaceAll("##[", "#\\u0023[")}
`);
}
async function writeOutput(path, text) {
  await mkdir(dirname(path), { recursive: true });
  await writeFile(path, text);
}
function printNote(text) {
  process.stderr.write(`${withoutWorkflowCommands(visibleText(text))}
`);
}
function printError({ message, remedy }) {
  printNote(`error: ${message}
${remedy}`);
}
function useColor(stream = process.stdout) {
  return stream.isTTY && !process.env.NO_COLOR && process.env.TERM !== "dumb";
}

export {
  print,
  printData,
  printJson,
  writeOutput,
  printNote,
  printError,
  useColor
};
