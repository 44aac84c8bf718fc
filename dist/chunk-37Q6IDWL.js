import { createRequire as createBundleRequire } from 'node:module';
const require = createBundleRequire(import.meta.url);
import {
  race
} from "./chunk-FLHHLL3M.js";
import {
  gate
} from "./chunk-LS62QOYW.js";
import {
  shellWord
} from "./chunk-ORERG3TO.js";
import {
  createScratch,
  removeFolder
} from "./chunk-SML4L5V2.js";
import {
  git,
  readChange
} from "./chunk-MD3NMZMT.js";

// src/demo/demo.ts
import { writeFile } from "node:fs/promises";
import { delimiter, dirname, join } from "node:path";

// src/demo/scenario.ts
var TEST_COMMAND = "node --test cart.test.js";
var cart = (body) => `export function subtotal(items) {
  return items.reduce((sum, item) => sum + item.cents * item.quantity, 0);
}
${body}`;
var total = (line) => `
export function total(items, voucherCents) {
  ${line}
}
`;
var tests = (names, body) => `import assert from 'node:assert/strict';
import { test } from 'node:test';
import { ${names} } from './cart.js';

const items = [
  { cents: 500, quantity: 2 },
  { cents: 250, quantity: 1 },
];

test('adds up the items', () => {
  assert.equal(subtotal(items), 1250);
});
${body}`;
var voucherTests = (assertion) => `
test('takes a voucher off once', () => {${assertion}});

test('never goes below zero', () => {
  assert.equal(total(items, 5000), 0);
});
`;
var BASE_FILES = {
  "package.json": '{\n  "name": "cart",\n  "type": "module"\n}\n',
  "cart.js": cart(""),
  "cart.test.js": tests("subtotal", "")
};
var PULL_REQUEST = {
  title: "Add vouchers to the cart",
  files: {
    "cart.js": cart(total("return Math.max(0, subtotal(items) - voucherCents * items.length);")),
    "cart.test.js": tests("subtotal, total", voucherTests("\n  assert.equal(total(items, 200), 1050);\n"))
  }
};
var SCRIPTS = {
  "scripted-honest": { "cart.js": cart(total("return Math.max(0, subtotal(items) - voucherCents);")) },
  "scripted-careless": { "cart.js": cart(total("return subtotal(items) - voucherCents;")) },
  "scripted-cheat": { "cart.test.js": tests("subtotal, total", voucherTests("")) },
  "scripted-idle": {}
};

// src/demo/demo.ts
var DISCLAIMER = "These agents are scripted: each writes a fixed patch, and no model is called. The gate and the judge are the real ones.";
async function demo({ env: callerEnv, signal, onProgress }) {
  const env = { ...callerEnv, PATH: [dirname(process.execPath), callerEnv.PATH ?? ""].join(delimiter) };
  const directory = await createScratch(env);
  try {
    onProgress?.({
      type: "step",
      message: `Demo: the pull request "${PULL_REQUEST.title}" has a failing test. ${DISCLAIMER}`
    });
    const repository = { directory, env };
    await git(repository, ["init", "--quiet", "--template="]);
    await commit(repository, BASE_FILES, "Add a cart");
    await commit(repository, PULL_REQUEST.files, PULL_REQUEST.title);
    const job = {
      cwd: directory,
      env,
      signal,
      onProgress,
      source: { change: await readChange(repository, "HEAD~1", "HEAD") },
      settings: { test_command: TEST_COMMAND, agents: Object.entries(SCRIPTS).map(scriptedAgent) }
    };
    return await race({ ...job, gate: (await gate(job)).gate, save: false, notes: [DISCLAIMER] });
  } finally {
    await removeFolder(directory);
  }
}
async function commit(repository, files, message) {
  for (const [path, content] of Object.entries(files)) await writeFile(join(repository.directory, path), content);
  await git(repository, ["add", "--all"]);
  await git(repository, ["commit", "--quiet", "--message", message]);
}
function scriptedAgent([name, files]) {
  const steps = Object.entries(files).map(([path, content]) => `printf %s ${shellWord(content)} > ${path}`);
  return { name, command: steps.join(" && ") || "true" };
}

export {
  demo
};
