import { createRequire as createBundleRequire } from 'node:module';
const require = createBundleRequire(import.meta.url);
import {
  printNote
} from "./chunk-ULXNDERL.js";
import {
  oneLine,
  truncate
} from "./chunk-757ZEZYX.js";

// src/cli/progress.ts
var SPINNER = "\u280B\u2819\u2839\u2838\u283C\u2834\u2826\u2827\u2807\u280F";
var FRAME_MS = 100;
function createProgressDisplay() {
  if (process.stderr.isTTY && process.env.TERM !== "dumb") return createLiveDisplay(process.stderr);
  return { onProgress: (event) => printNote(describe(event)), close: () => void 0 };
}
function describe(event) {
  if (event.type === "activity") return oneLine(`${event.label}: ${event.state}`);
  return event.type === "warning" ? `warning: ${event.message}` : event.message;
}
function createLiveDisplay(terminal) {
  const active = /* @__PURE__ */ new Map();
  let drawnRows = 0;
  const erase = () => {
    terminal.moveCursor(0, -drawnRows);
    terminal.clearScreenDown();
    drawnRows = 0;
  };
  const draw = () => {
    if (drawnRows > 0) erase();
    const frame = SPINNER.charAt(Math.floor(Date.now() / FRAME_MS) % SPINNER.length);
    for (const { text, since } of [...active.values()].slice(0, (terminal.rows || 24) - 1)) {
      const row = `${frame} ${text} (${Math.floor((Date.now() - since) / 1e3)}s)`;
      terminal.write(`${truncate(row, (terminal.columns || 80) - 2)}
`);
      drawnRows += 1;
    }
  };
  const timer = setInterval(draw, FRAME_MS).unref();
  return {
    onProgress(event) {
      erase();
      if (event.type === "activity" && !event.done) {
        active.set(event.label, { text: describe(event), since: active.get(event.label)?.since ?? Date.now() });
      } else {
        if (event.type === "activity") active.delete(event.label);
        printNote(describe(event));
      }
      draw();
    },
    close() {
      clearInterval(timer);
      erase();
    }
  };
}

// src/cli/context.ts
async function withContext(job) {
  const controller = new AbortController();
  const display = createProgressDisplay();
  const stop = () => {
    if (controller.signal.aborted) return;
    display.onProgress({ type: "warning", message: "Stopping. Finished results are kept." });
    controller.abort();
  };
  const signals = ["SIGINT", "SIGTERM", "SIGHUP"];
  for (const signal of signals) process.on(signal, stop);
  try {
    return await job({
      cwd: process.cwd(),
      env: process.env,
      signal: controller.signal,
      onProgress: display.onProgress
    });
  } finally {
    display.close();
    for (const signal of signals) process.off(signal, stop);
  }
}

export {
  withContext
};
