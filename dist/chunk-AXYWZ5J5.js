import { createRequire as createBundleRequire } from 'node:module';
const require = createBundleRequire(import.meta.url);
import {
  nearestName
} from "./chunk-C3IAPWYF.js";
import {
  VENDOR_HOSTS,
  VENDOR_KEY_NAMES,
  chooseVendor,
  firstSet,
  hostsOf,
  isWebUrl,
  openIsolation,
  pick,
  userFile,
  vendorOfModel,
  withApiVersion,
  withoutApiVersion
} from "./chunk-2A4QOGWU.js";
import {
  findExecutable,
  shellWord
} from "./chunk-ORERG3TO.js";
import {
  stringify
} from "./chunk-36E5E6EN.js";
import {
  _enum,
  array,
  object,
  record,
  string,
  union
} from "./chunk-KX7FDV7F.js";
import {
  createScratch,
  removeFolder
} from "./chunk-SML4L5V2.js";
import {
  isRecord,
  parseJsonObject
} from "./chunk-56O5VIGJ.js";
import {
  PULL_REQUEST_ENTRY,
  PatchraceError,
  compareText,
  constants,
  errorMessage,
  fenced,
  findRepository,
  headAndTail,
  oneLine,
  readFileSync,
  readText,
  truncate
} from "./chunk-MD3NMZMT.js";

// src/race/roster.ts
import { readFile as readFile2 } from "node:fs/promises";
import { posix as posix2, resolve } from "node:path";

// src/agents/home-files.ts
import { mkdir, open, readdir, realpath, rm, writeFile } from "node:fs/promises";
import { dirname, join } from "node:path";
import { createInterface } from "node:readline";
import { text } from "node:stream/consumers";

// src/agents/json.ts
function parseEvent(line) {
  return line.startsWith("{") ? parseJsonObject(line) : void 0;
}
function valueAt(value, path) {
  return path.split(".").reduce((parent, key) => isRecord(parent) ? parent[key] : void 0, value);
}
function textAt(value, path) {
  const found = valueAt(value, path);
  return typeof found === "string" ? found : void 0;
}
function numberAt(value, path) {
  const found = valueAt(value, path);
  return typeof found === "number" && found >= 0 && found < 1e12 ? found : void 0;
}
function countAt(value, path) {
  return Math.round(numberAt(value, path) ?? 0);
}
function entriesAt(value, path) {
  const found = valueAt(value, path);
  return isRecord(found) ? Object.entries(found) : [];
}

// src/agents/home-files.ts
var DOCUMENT_LIMIT = 1e6;
var LOG_LIMIT = 5e7;
async function writeHomeFile(home, path, content) {
  const target = join(home, path);
  await mkdir(dirname(target), { recursive: true });
  await rm(target, { recursive: true, force: true });
  await writeFile(target, content, { mode: 384, flag: "wx" });
}
async function readHomeJson(home, path) {
  const stream = await openPlainFile(join(home, path), DOCUMENT_LIMIT);
  return stream && parseJsonObject(await text(stream));
}
async function* readHomeLogs(home, folder) {
  for (const path of await findLogs(join(home, folder))) {
    const input = await openPlainFile(path, LOG_LIMIT);
    if (input) for await (const line of createInterface({ input })) yield parseEvent(line);
  }
}
async function findLogs(folder) {
  const entries = await readdir(folder, { withFileTypes: true }).catch(() => []);
  const logs = [];
  for (const entry of entries) {
    const path = join(folder, entry.name);
    if (entry.isDirectory()) logs.push(...await findLogs(path));
    else if (path.endsWith(".jsonl")) logs.push(path);
  }
  return logs.sort(compareText);
}
async function openPlainFile(path, limit) {
  if (await realpath(path).catch(() => void 0) !== path) return void 0;
  const file = await open(path, constants.O_RDONLY | constants.O_NONBLOCK).catch(() => void 0);
  if ((await file?.stat())?.isFile()) return file?.createReadStream({ end: limit });
  await file?.close();
  return void 0;
}

// src/agents/report.ts
var ANSWER_LIMIT = 1e6;
var REQUEST_LIMIT = 2e4;
function emptyReport() {
  return { answer: "", usage: /* @__PURE__ */ new Map(), answered: false };
}
function noteResponse(report) {
  report.answered = true;
  report.retries = void 0;
  report.failure = void 0;
}
function noteAnswer(report, text2) {
  report.answer = headAndTail(text2, ANSWER_LIMIT);
}
function appendAnswer(report, text2) {
  if (report.answer.length < ANSWER_LIMIT) report.answer += text2;
}
function noteRetry(report, failure) {
  const earlier = report.retries?.last.status === failure.status ? report.retries?.count ?? 0 : 0;
  report.retries = { count: earlier + 1, last: failure };
}
function noteUsage(report, usage, id = `#${report.usage.size}`) {
  if (report.usage.size >= REQUEST_LIMIT) report.usageIsPartial = true;
  else report.usage.set(truncate(id, 200), { ...usage, model: usage.model && truncate(usage.model, 200) });
}
function refineUsage(report, logged) {
  const requests = [...logged.values()];
  const totals = [...report.usage.values()];
  report.model ??= requests.at(0)?.model;
  if (requests.length === 0) return;
  const isPartOf = (total, request) => total.model === void 0 || total.model === request.model;
  const parts = requests.filter((request) => totals.length === 0 || totals.some((total) => isPartOf(total, request)));
  const remainders = totals.map(
    (total) => remainder(
      total,
      parts.filter((part) => isPartOf(total, part))
    )
  );
  report.usage = /* @__PURE__ */ new Map();
  for (const usage of [...parts, ...remainders]) noteUsage(report, usage);
}
function remainder(total, parts) {
  const left = (kind) => Math.max(
    0,
    parts.reduce((rest, { tokens: tokens2 }) => rest - tokens2[kind], total.tokens[kind])
  );
  const tokens = {
    input: left("input"),
    cacheRead: left("cacheRead"),
    cacheWrite: left("cacheWrite"),
    output: left("output")
  };
  return { model: total.model, tokens, requests: total.requests - parts.length };
}

// src/agents/clis/aider.ts
var LOG_FOLDER = ".aider/analytics";
var aider = {
  name: "aider",
  title: "Aider",
  release: { registry: "pypi", package: "aider-chat", version: "0.86.2" },
  supportsMcp: false,
  provider({ model }, env) {
    const vendor = chooseVendor(model, env);
    if (!vendor) return { env: {}, keyNames: VENDOR_KEY_NAMES, hasKey: false, hosts: [] };
    const [keyName] = vendor.keyNames;
    const key = firstSet(env, vendor.keyNames);
    const baseUrlName = keyName.replace(/KEY$/, "BASE");
    const baseUrl = firstSet(env, [baseUrlName, ...vendor.baseUrlNames]);
    return {
      env: { ...key && { [keyName]: key }, ...baseUrl && { [baseUrlName]: baseUrl } },
      keyNames: vendor.keyNames,
      hasKey: key !== void 0,
      keyIsOptional: baseUrl !== void 0 || vendor.hosts.length === 0,
      baseUrl,
      hosts: hostsOf(baseUrl, vendor.hosts)
    };
  },
  instructionFiles: (has) => ["AGENTS.md", "CONVENTIONS.md"].filter(has),
  // These can name commands to run, and override the environment.
  setAside: [".aider.conf.yml", ".aider.model.settings.yml", ".aider.model.metadata.json", ".env"],
  launch,
  // It prints text only, and exits with 0 after an API error.
  readLine(line, stream, report) {
    if (/^litellm\.\w+(Error|Timeout)?: /.test(line)) noteRetry(report, { message: line });
    else if (/^Tokens: .* sent/.test(line)) noteResponse(report);
    else if (stream === "stdout") appendAnswer(report, `${line}
`);
  },
  async readUsage(home, report) {
    const requests = /* @__PURE__ */ new Map();
    for await (const entry of readHomeLogs(home, LOG_FOLDER)) {
      if (textAt(entry, "event") !== "message_send") continue;
      const sent = valueAt(entry, "properties");
      const tokens = {
        input: countAt(sent, "prompt_tokens"),
        cacheRead: 0,
        cacheWrite: 0,
        output: countAt(sent, "completion_tokens")
      };
      const model = textAt(sent, "main_model");
      requests.set(String(requests.size), {
        model: model?.includes("REDACTED") ? void 0 : model,
        tokens,
        requests: 1
      });
      report.reportedUsd = numberAt(sent, "total_cost");
    }
    return requests;
  }
};
function launch({ setup, prompt, home, access, instructions }) {
  return {
    args: [
      ...["--message-file", `${home}/prompt.md`, "--analytics-log", `${home}/${LOG_FOLDER}/log.jsonl`],
      ...["--chat-history-file", `${home}/chat.md`, "--input-history-file", `${home}/input.txt`],
      ...["--yes-always", "--no-auto-commits", "--no-dirty-commits", "--no-gitignore", "--no-pretty"],
      // A streamed answer has no usage, and URLs in the prompt would be fetched.
      ...["--no-stream", "--no-detect-urls", "--no-check-update", "--no-analytics", "--no-show-model-warnings"],
      ...instructions.flatMap((path) => ["--read", path]),
      ...access === "read-only" ? ["--chat-mode", "ask", "--dry-run"] : [],
      ...setup.model === void 0 ? [] : ["--model", setup.model]
    ],
    files: { "prompt.md": prompt, [`${LOG_FOLDER}/log.jsonl`]: "" },
    input: ""
  };
}

// src/agents/clis/claude.ts
var KEY_NAMES = ["ANTHROPIC_API_KEY", "CLAUDE_CODE_OAUTH_TOKEN", "ANTHROPIC_AUTH_TOKEN"];
var WEB_TOOLS = ["WebFetch", "WebSearch"];
var READ_TOOLS = ["Read", "Grep", "Glob"];
var claude = {
  name: "claude",
  title: "Claude Code",
  release: { registry: "npm", package: "@anthropic-ai/claude-code", version: "2.1.352", needsInstallScript: true },
  supportsMcp: true,
  modelName: (typed) => /^(opus|sonnet|haiku|fable)-\d/i.test(typed) ? `claude-${typed.toLowerCase()}` : typed,
  provider(_setup, env) {
    const baseUrl = firstSet(env, ["ANTHROPIC_BASE_URL"]);
    return {
      env: { ...pick(env, KEY_NAMES), ...baseUrl && { ANTHROPIC_BASE_URL: withoutApiVersion(baseUrl) } },
      keyNames: KEY_NAMES,
      hasKey: firstSet(env, KEY_NAMES) !== void 0,
      baseUrl,
      hosts: hostsOf(baseUrl, ["api.anthropic.com"]),
      signIn: {
        source: userFile(env, "CLAUDE_CONFIG_DIR", ".claude", ".credentials.json"),
        target: ".claude/.credentials.json",
        fields: ["claudeAiOauth"],
        hosts: ["platform.claude.com", "console.anthropic.com"],
        command: "claude auth login"
      }
    };
  },
  instructionFiles(has) {
    const own = ["CLAUDE.md", ".claude/CLAUDE.md"].filter(has);
    return own.length > 0 ? own : ["AGENTS.md"].filter(has);
  },
  instructionFolders: [".claude/rules/"],
  followsImports: true,
  // It names hooks, plugins and helper commands. The flags that would leave it out drop CLAUDE.md with it.
  setAside: [".claude/settings.json"],
  launch: launch2,
  readLine(line, _stream, report) {
    const event = parseEvent(line);
    if (event?.subtype === "init") report.model = textAt(event, "model");
    else if (event?.subtype === "api_retry") {
      const status = numberAt(event, "error_status");
      noteRetry(report, { status, message: status ? textAt(event, "error") ?? "" : "connection failed" });
    } else if (event?.type === "assistant") readMessage(event, report);
    else if (event?.type === "result") readResult(event, report);
  },
  async readUsage(home, report) {
    const requests = /* @__PURE__ */ new Map();
    for await (const entry of readHomeLogs(home, ".claude/projects")) {
      const id = textAt(entry, "message.id");
      if (id !== void 0 && isFromModel(entry)) requests.set(id, messageUsage(entry));
    }
    if (report.usageIsPartial && requests.size > 0) {
      report.usage.clear();
      report.usageIsPartial = false;
    }
    return requests;
  }
};
function launch2(context) {
  const { setup, home, mcpServers, budgetUsd } = context;
  return {
    args: [
      ...["--print", "--output-format", "stream-json", "--verbose"],
      ...["--setting-sources", "user,project", "--settings", JSON.stringify({ disableAllHooks: true })],
      ...["--strict-mcp-config", `--mcp-config=${home}/mcp.json`],
      ...permissions(context),
      ...setup.model === void 0 ? [] : ["--model", setup.model],
      ...budgetUsd === void 0 ? [] : ["--max-budget-usd", String(budgetUsd)]
    ],
    env: { CLAUDE_CODE_DISABLE_NONESSENTIAL_TRAFFIC: "1" },
    files: { "mcp.json": JSON.stringify({ mcpServers }) }
  };
}
function permissions({ access, restrictNetwork, mcpServers }) {
  const mcpTools = Object.keys(mcpServers).map((name) => `mcp__${name.replace(/[^\w-]/g, "_")}`);
  const allow = (tools) => `--allowedTools=${[...tools, ...mcpTools].join()}`;
  if (access === "read-only")
    return ["--permission-mode", "dontAsk", `--tools=${READ_TOOLS.join()}`, allow(READ_TOOLS)];
  const web = restrictNetwork ? [allow(["Bash"]), `--disallowedTools=${WEB_TOOLS.join()}`] : [allow(["Bash", ...WEB_TOOLS])];
  return ["--permission-mode", "acceptEdits", ...web];
}
function isFromModel(event) {
  return textAt(event, "message.model") !== "<synthetic>";
}
function readMessage(event, report) {
  if (!isFromModel(event)) return;
  noteResponse(report);
  const content = valueAt(event, "message.content");
  const text2 = Array.isArray(content) ? content.map((block) => textAt(block, "text") ?? "").join("") : "";
  if (text2 !== "") noteAnswer(report, text2);
  noteUsage(report, messageUsage(event), textAt(event, "message.id"));
  report.usageIsPartial = true;
}
function messageUsage(event) {
  const names2 = ["input_tokens", "cache_read_input_tokens", "cache_creation_input_tokens", "output_tokens"];
  return {
    model: textAt(event, "message.model"),
    tokens: tokensOf(valueAt(event, "message.usage"), names2),
    requests: 1
  };
}
function readResult(event, report) {
  const models = entriesAt(event, "modelUsage");
  const requests = countAt(event, "num_turns");
  const names2 = ["inputTokens", "cacheReadInputTokens", "cacheCreationInputTokens", "outputTokens"];
  report.usage.clear();
  report.usageIsPartial = false;
  for (const [model, usage] of models) noteUsage(report, { model, tokens: tokensOf(usage, names2), requests });
  const isPriced = models.every(([, usage]) => textAt(usage, "costBasis") !== "unknown");
  report.reportedUsd = isPriced ? numberAt(event, "total_cost_usd") : void 0;
  report.overBudget = textAt(event, "subtype") === "error_max_budget_usd";
  const text2 = textAt(event, "result");
  if (text2 === void 0) return;
  if (valueAt(event, "is_error") === true)
    report.failure = { message: text2, status: numberAt(event, "api_error_status") };
  else {
    noteResponse(report);
    noteAnswer(report, text2);
  }
}
function tokensOf(usage, names2) {
  const [fresh = 0, cacheRead = 0, cacheWrite = 0, output = 0] = names2.map((name) => countAt(usage, name));
  return { input: fresh + cacheRead + cacheWrite, cacheRead, cacheWrite, output };
}

// src/agents/mcp.ts
var textMap = record(string(), string()).default({});
var localServer = object({ command: string().min(1), args: array(string()).default([]), env: textMap });
var remoteServer = object({
  url: string().min(1),
  type: _enum(["http", "sse"]).catch("http"),
  headers: textMap
});
var mcpDocument = object({ mcpServers: record(string(), union([localServer, remoteServer])) });
var SHAPE = 'Write it as {"mcpServers": {"NAME": {"command": "...", "args": []}}}, or give a server a "url".';
function parseMcpServers(text2, origin, variables = {}) {
  const expand = (_key, value) => typeof value === "string" ? value.replace(/\$\{(\w+)\}/g, (all, name) => variables[name] ?? all) : value;
  let document;
  try {
    document = JSON.parse(text2.replace(/^\uFEFF/, ""), expand);
  } catch (error) {
    throw new PatchraceError(`The MCP config ${origin} is not JSON: ${errorMessage(error)}.`, SHAPE);
  }
  const parsed = mcpDocument.safeParse(document);
  if (parsed.success) return parsed.data.mcpServers;
  const place = parsed.error.issues[0]?.path.join(".") || "mcpServers";
  throw new PatchraceError(`The MCP config ${origin} has no valid ${place}.`, SHAPE);
}
function mapServers(servers, convert) {
  return Object.fromEntries(Object.entries(servers).map(([name, server]) => [name, convert(server)]));
}

// src/agents/clis/codex.ts
var KEY_NAMES2 = ["OPENAI_API_KEY", "CODEX_API_KEY"];
var SANDBOX_REFUSED = {
  message: "Codex's own sandbox, which keeps it read-only, cannot start here.",
  remedy: "Allow user namespaces. On Ubuntu 24.04: sudo sysctl kernel.apparmor_restrict_unprivileged_userns=0"
};
var codex = {
  name: "codex",
  title: "Codex",
  release: { registry: "npm", package: "@openai/codex", version: "0.177.3" },
  supportsMcp: true,
  // Codex itself ignores OPENAI_API_KEY and OPENAI_BASE_URL.
  provider(_setup, env) {
    const key = firstSet(env, KEY_NAMES2.toReversed());
    const baseUrl = firstSet(env, ["OPENAI_BASE_URL"]);
    return {
      env: { ...key && { CODEX_API_KEY: key } },
      keyNames: KEY_NAMES2,
      hasKey: key !== void 0,
      keyIsOptional: baseUrl !== void 0,
      baseUrl,
      hosts: hostsOf(baseUrl, ["api.openai.com"]),
      signIn: {
        source: userFile(env, "CODEX_HOME", ".codex", "auth.json"),
        target: ".codex/auth.json",
        hosts: ["chatgpt.com", "auth.openai.com"],
        command: "codex login"
      }
    };
  },
  instructionFiles: (has) => ["AGENTS.override.md", "AGENTS.md"].filter(has).slice(0, 1),
  launch: launch3,
  readLine(line, _stream, report) {
    const event = parseEvent(line);
    const itemType = textAt(event, "item.type");
    if (itemType !== void 0 && itemType !== "error") {
      noteResponse(report);
      if (itemType === "agent_message") noteAnswer(report, textAt(event, "item.text") ?? "");
    } else if (itemType === "error") {
      if (textAt(event, "item.message")?.startsWith("Falling back")) report.retries = void 0;
    } else if (event?.type === "error") {
      const message = textAt(event, "message") ?? "";
      if (message.startsWith("Reconnecting")) noteRetry(report, failureOf(message.replace(/^[^(]*\((.*)\)$/s, "$1")));
    } else if (event?.type === "turn.failed") {
      report.failure = failureOf(textAt(event, "error.message") ?? "");
    } else if (event?.type === "turn.completed") {
      noteResponse(report);
      noteUsage(report, { tokens: tokensOf2(event.usage), requests: 1 }, "total");
    }
  },
  async readUsage(home) {
    const requests = /* @__PURE__ */ new Map();
    for await (const entry of readHomeLogs(home, ".codex/sessions")) {
      if (textAt(entry, "type") !== "token_usage_record") continue;
      requests.set(textAt(entry, "payload.response_id") ?? String(requests.size), {
        model: textAt(entry, "payload.model"),
        tokens: tokensOf2(valueAt(entry, "payload.usage")),
        requests: 1
      });
    }
    return requests;
  }
};
function launch3(context) {
  const { setup, directory, access, restrictNetwork, sandboxed, provider, mcpServers } = context;
  const readOnly = access === "read-only";
  const usesOwnSandbox = readOnly && !sandboxed;
  const config = {
    sandbox_mode: usesOwnSandbox ? "read-only" : "danger-full-access",
    approval_policy: "never",
    model: setup.model,
    openai_base_url: provider.baseUrl,
    web_search: restrictNetwork || readOnly ? "disabled" : void 0,
    // A login shell would reset PATH, and with it the tree's own tools.
    allow_login_shell: false,
    project_doc_max_bytes: 1e7,
    analytics: { enabled: false },
    features: { plugins: false, apps: false, hooks: false, unbounded_connection_retries: false },
    mcp_servers: mapServers(mcpServers, (server) => ({
      ..."url" in server ? { url: server.url, http_headers: server.headers } : server,
      default_tools_approval_mode: "approve",
      // It would otherwise start without waiting for the server.
      required: true
    }))
  };
  return {
    args: ["exec", "--json", "--skip-git-repo-check", "--ignore-rules", "--cd", directory],
    files: { ".codex/config.toml": stringify(config) },
    resumeArgs: ["resume", "--last", "-"],
    confine: readOnly && sandboxed,
    preflight: usesOwnSandbox ? { args: ["sandbox", "--", "true"], problem: SANDBOX_REFUSED } : void 0
  };
}
function failureOf(message) {
  const status = /\bstatus:? (\d{3})\b/.exec(message)?.[1];
  return { message, status: status === void 0 ? void 0 : Number(status) };
}
function tokensOf2(usage) {
  return {
    input: countAt(usage, "input_tokens"),
    cacheRead: countAt(usage, "cached_input_tokens"),
    cacheWrite: countAt(usage, "cache_write_input_tokens"),
    output: countAt(usage, "output_tokens")
  };
}

// src/agents/clis/copilot.ts
var USAGE_FILE = "usage.json";
var PROVIDER_KEY_NAMES = ["COPILOT_PROVIDER_API_KEY", "COPILOT_PROVIDER_BEARER_TOKEN"];
var copilot = {
  name: "copilot",
  title: "Copilot CLI",
  release: { registry: "npm", package: "@github/copilot", version: "1.0.102" },
  supportsMcp: true,
  provider(_setup, env) {
    const baseUrl = firstSet(env, ["COPILOT_PROVIDER_BASE_URL"]);
    return baseUrl === void 0 ? gitHubProvider(env) : ownProvider(baseUrl, env);
  },
  instructionFiles: (has) => [".github/copilot-instructions.md", "AGENTS.md", "CLAUDE.md", "GEMINI.md"].filter(has),
  instructionFolders: [".claude/rules/"],
  followsImports: true,
  launch: launch4,
  readLine(line, _stream, report) {
    const event = parseEvent(line);
    const status = numberAt(event, "data.statusCode");
    if (event?.type === "assistant.message") {
      noteResponse(report);
      report.model ??= textAt(event, "data.model");
      const text2 = textAt(event, "data.content");
      if (text2) noteAnswer(report, text2);
    } else if (event?.type === "model.call_failure" && textAt(event, "data.source") === "top_level") {
      noteRetry(report, { status, message: textAt(event, "data.errorMessage") ?? "" });
    } else if (event?.type === "session.error") {
      report.failure = { status, message: textAt(event, "data.message") ?? "" };
    }
  },
  // It prints no tokens. The totals are in a file that only an orderly exit writes.
  async readUsage(home, report) {
    for (const [model, metrics] of entriesAt(await readHomeJson(home, USAGE_FILE), "modelMetrics")) {
      noteUsage(report, { model, tokens: tokensOf3(metrics), requests: countAt(metrics, "requests.count") });
    }
    const requests = /* @__PURE__ */ new Map();
    for await (const entry of readHomeLogs(home, ".copilot/session-state")) {
      if (textAt(entry, "type") !== "session.usage_record") continue;
      const usage = { model: textAt(entry, "data.usage.model"), tokens: tokensOf3(valueAt(entry, "data")), requests: 1 };
      requests.set(String(requests.size), usage);
    }
    return requests;
  }
};
function gitHubProvider(env) {
  const host = firstSet(env, ["COPILOT_GH_HOST"]);
  return {
    env: pick(env, ["COPILOT_GITHUB_TOKEN", "COPILOT_GH_HOST", "COPILOT_MODEL"]),
    keyNames: ["COPILOT_GITHUB_TOKEN"],
    hasKey: firstSet(env, ["COPILOT_GITHUB_TOKEN"]) !== void 0,
    hosts: host === void 0 ? ["*.githubcopilot.com", "api.github.com"] : [`*.${host}`],
    signIn: {
      source: userFile(env, "COPILOT_HOME", ".copilot", "config.json"),
      target: ".copilot/config.json",
      fields: ["authTokens", "copilotTokens", "loggedInUsers", "lastLoggedInUser"],
      hosts: [],
      command: "copilot login"
    }
  };
}
function ownProvider(baseUrl, env) {
  const names2 = Object.keys(env).filter((name) => name.startsWith("COPILOT_PROVIDER_"));
  return {
    env: { ...pick(env, [...names2, "COPILOT_MODEL"]), COPILOT_OFFLINE: "true" },
    keyNames: [...PROVIDER_KEY_NAMES, "COPILOT_PROVIDER_HEADERS"],
    hasKey: firstSet(env, PROVIDER_KEY_NAMES) !== void 0,
    keyIsOptional: true,
    baseUrl,
    hosts: hostsOf(baseUrl, [])
  };
}
function launch4({ setup, home, access, restrictNetwork, mcpServers }) {
  const readOnly = access === "read-only";
  const servers = mapServers(mcpServers, (server) => ({ type: "local", ...server, tools: ["*"] }));
  return {
    args: [
      // Unlike COPILOT_ALLOW_ALL, the flag leaves the repository's hooks and servers off.
      ...["--output-format", "json", "--allow-all-tools", "--no-ask-user", "--no-auto-update"],
      ...["--usage-output-file", `${home}/${USAGE_FILE}`, "--additional-mcp-config", `@${home}/mcp.json`],
      ...readOnly ? [`--available-tools=${["view", "grep", "glob", ...Object.keys(servers)].join()}`] : ["--allow-all-paths"],
      ...readOnly || restrictNetwork ? ["--disable-builtin-mcps", "--excluded-tools=web_fetch,web_search"] : [],
      ...readOnly ? [] : ["--allow-all-urls"],
      ...setup.model === void 0 ? [] : ["--model", setup.model]
    ],
    files: { "mcp.json": JSON.stringify({ mcpServers: servers }) }
  };
}
function tokensOf3(holder) {
  return {
    input: countAt(holder, "usage.inputTokens"),
    cacheRead: countAt(holder, "usage.cacheReadTokens"),
    cacheWrite: countAt(holder, "usage.cacheWriteTokens"),
    output: countAt(holder, "usage.outputTokens")
  };
}

// src/agents/clis/gemini.ts
var KEY_NAMES3 = ["GEMINI_API_KEY"];
var WEB_TOOLS2 = ["google_web_search", "web_fetch"];
var WRITE_TOOLS = ["run_shell_command", "write_file", "replace", "enter_plan_mode", "exit_plan_mode", "invoke_agent"];
var gemini = {
  name: "gemini",
  title: "Gemini CLI",
  release: { registry: "npm", package: "@google/gemini-cli", version: "0.72.0" },
  supportsMcp: true,
  provider(_setup, env) {
    const baseUrl = firstSet(env, ["GOOGLE_GEMINI_BASE_URL"]);
    return {
      env: {
        ...pick(env, [...KEY_NAMES3, "GOOGLE_CLOUD_PROJECT"]),
        ...baseUrl && { GOOGLE_GEMINI_BASE_URL: withoutApiVersion(baseUrl) }
      },
      keyNames: KEY_NAMES3,
      hasKey: firstSet(env, KEY_NAMES3) !== void 0,
      baseUrl,
      hosts: hostsOf(baseUrl, ["generativelanguage.googleapis.com"]),
      signIn: {
        source: userFile(env, "GEMINI_CLI_HOME", ".", ".gemini/oauth_creds.json"),
        target: ".gemini/oauth_creds.json",
        hosts: ["cloudcode-pa.googleapis.com", "oauth2.googleapis.com", "www.googleapis.com"],
        command: "gemini"
      }
    };
  },
  instructionFiles: (has) => ["GEMINI.md"].filter(has),
  followsImports: true,
  // It would enter the environment, where a base URL sends the key elsewhere.
  setAside: [".gemini/.env"],
  launch: launch5,
  readLine(line, stream, report) {
    if (stream === "stderr") {
      readWarning(line, report);
      return;
    }
    const event = parseEvent(line);
    if (event?.type === "init") report.model = textAt(event, "model");
    else if (event?.type === "tool_use") {
      noteResponse(report);
      noteAnswer(report, "");
    } else if (event?.type === "message" && event.role === "assistant") {
      noteResponse(report);
      appendAnswer(report, textAt(event, "content") ?? "");
    } else if (event?.type === "result") readResult2(event, report);
  },
  async readUsage(home) {
    const requests = /* @__PURE__ */ new Map();
    for await (const entry of readHomeLogs(home, ".gemini/tmp")) {
      const id = textAt(entry, "id");
      const tokens = tokensOf4(valueAt(entry, "tokens"), "input", "total");
      if (id !== void 0 && tokens.input > 0)
        requests.set(id, { model: textAt(entry, "model"), tokens, requests: 1 });
    }
    return requests;
  }
};
function launch5({ setup, home, access, restrictNetwork, provider, signedIn, mcpServers }) {
  const denied = access === "read-only" ? [...WRITE_TOOLS, ...WEB_TOOLS2] : restrictNetwork ? WEB_TOOLS2 : [];
  const keyAuth = provider.hasKey ? "gemini-api-key" : void 0;
  const settings = {
    security: { auth: { selectedType: signedIn ? "oauth-personal" : keyAuth } },
    privacy: { usageStatisticsEnabled: false },
    general: { enableAutoUpdate: false },
    advanced: { ignoreLocalEnv: true },
    mcpServers
  };
  return {
    args: [
      // Unlike the variable that trusts a folder, this flag leaves the repository's hooks and servers off.
      ...["--output-format", "stream-json", "--skip-trust", "--approval-mode", "yolo"],
      ...denied.length > 0 ? [`--policy=${home}/policy.toml`] : [],
      ...setup.model === void 0 ? [] : ["--model", setup.model]
    ],
    env: { GEMINI_CLI_NO_RELAUNCH: "true", NO_BROWSER: "true" },
    files: {
      ".gemini/settings.json": JSON.stringify(settings),
      "policy.toml": stringify({ rule: [{ toolName: denied, decision: "deny", priority: 999 }] })
    },
    // It exits before a long answer has drained from a pipe.
    stdoutToFile: true
  };
}
function readWarning(line, report) {
  const retry = /^Attempt \d+ failed(?: with status (\d{3}))?[.:](.*)/.exec(line);
  if (!retry) return;
  const message = (retry[2] ?? "").replace(/^ Retrying with backoff\.+/, "");
  noteRetry(report, { status: retry[1] === void 0 ? void 0 : Number(retry[1]), message });
}
function readResult2(event, report) {
  const models = entriesAt(event, "stats.models").map(([model, stats]) => ({
    model,
    tokens: tokensOf4(stats, "input_tokens", "total_tokens"),
    requests: countAt(event, "stats.tool_calls") + 1
  }));
  for (const usage of models) noteUsage(report, usage, usage.model);
  report.model = models.toSorted((a, b) => b.tokens.input - a.tokens.input)[0]?.model ?? report.model;
  if (textAt(event, "status") === "success") noteResponse(report);
  else report.failure = { message: textAt(event, "error.message") ?? "", status: report.retries?.last.status };
}
function tokensOf4(stats, inputName, totalName) {
  const input = countAt(stats, inputName);
  return {
    input,
    cacheRead: countAt(stats, "cached"),
    cacheWrite: 0,
    output: Math.max(0, countAt(stats, totalName) - input)
  };
}

// src/agents/clis/opencode.ts
import { join as join2 } from "node:path";
var API_VERSIONS = { anthropic: "v1", google: "v1beta" };
var SIGN_IN_HOSTS = {
  openai: ["chatgpt.com", "auth.openai.com"],
  opencode: ["opencode.ai"],
  "github-copilot": ["*.githubcopilot.com"]
};
var opencode = {
  name: "opencode",
  title: "OpenCode",
  release: { registry: "npm", package: "opencode-ai", version: "1.19.5", needsInstallScript: true },
  supportsMcp: true,
  modelName(typed) {
    const vendor = vendorOfModel(typed);
    return vendor && (!typed.includes("/") || typed.startsWith("gemini/")) ? `${vendor.id}/${typed.replace("gemini/", "")}` : typed;
  },
  refuse: ({ name, model }) => model === void 0 || model.includes("/") ? void 0 : { message: `The model of agent "${name}" names no provider.`, remedy: `Write opencode:PROVIDER/${model}.` },
  provider({ model }, env) {
    const vendor = chooseVendor(model, env);
    const key = vendor && firstSet(env, vendor.keyNames);
    const baseUrl = vendor && firstSet(env, vendor.baseUrlNames);
    const version = vendor && API_VERSIONS[vendor.id];
    return {
      id: vendor?.id,
      env: vendor && key !== void 0 ? Object.fromEntries(vendor.keyNames.map((name) => [name, key])) : {},
      keyNames: vendor?.keyNames ?? VENDOR_KEY_NAMES,
      hasKey: key !== void 0,
      keyIsOptional: baseUrl !== void 0 || vendor?.hosts.length === 0,
      baseUrl: baseUrl && version ? withApiVersion(baseUrl, version) : baseUrl,
      hosts: hostsOf(baseUrl, vendor?.id === "opencode" ? ["opencode.ai"] : vendor?.hosts ?? VENDOR_HOSTS),
      signIn: {
        source: userFile(env, "XDG_DATA_HOME", ".local/share", "opencode/auth.json"),
        target: ".local/share/opencode/auth.json",
        fields: vendor && [vendor.id],
        hosts: vendor ? SIGN_IN_HOSTS[vendor.id] ?? [] : Object.values(SIGN_IN_HOSTS).flat(),
        command: "opencode auth login"
      }
    };
  },
  instructionFiles: (has) => ["AGENTS.md", "CLAUDE.md"].filter(has).slice(0, 1),
  // A plugin's top-level code runs even with the project's configuration turned off.
  setAside: [".opencode", "opencode.json", "opencode.jsonc"],
  launch: launch6,
  readLine(line, stream, report) {
    if (stream === "stderr") {
      readLog(line, report);
      return;
    }
    const event = parseEvent(line);
    if (event?.type === "text") noteAnswer(report, textAt(event, "part.text") ?? "");
    if (event?.type === "step_finish") readStep(event.part, report);
    if (event?.type === "error") {
      const message = textAt(event, "error.data.message") ?? textAt(event, "error.name") ?? "";
      const isVague = textAt(event, "error.name") === "UnknownError" && message.includes("Check server logs");
      if (isVague) report.failure ??= { message: "an internal error, which an unknown model also causes" };
      else report.failure = { message, status: numberAt(event, "error.data.statusCode") };
    } else if (event) noteResponse(report);
  }
};
function launch6({
  setup,
  directory,
  access,
  restrictNetwork,
  provider,
  instructions,
  mcpServers
}) {
  const readOnly = access === "read-only";
  const denied = [
    // Its plan agent is not read-only: the shell tool still writes.
    ...readOnly ? ["edit", "bash", "task", "external_directory"] : [],
    ...readOnly || restrictNetwork ? ["webfetch", "websearch", "codesearch"] : []
  ];
  const models = setup.model === void 0 ? {} : { [setup.model.slice(setup.model.indexOf("/") + 1)]: {} };
  const config = {
    ...provider.id !== void 0 && {
      enabled_providers: [provider.id],
      provider: { [provider.id]: { options: { baseURL: provider.baseUrl }, models } }
    },
    instructions: instructions.map((path) => join2(directory, path)),
    permission: Object.fromEntries(denied.map((tool) => [tool, "deny"])),
    snapshot: false,
    share: "disabled",
    mcp: mapServers(
      mcpServers,
      (server) => "url" in server ? { type: "remote", url: server.url, headers: server.headers } : { type: "local", command: [server.command, ...server.args], environment: server.env }
    )
  };
  return {
    args: [
      // It believes $PWD over its working directory, and with no title it pays a second model for one.
      ...["run", "--format", "json", "--auto", "--dir", directory, "--title", "patchrace"],
      ...["--print-logs", "--log-level", "ERROR"],
      ...setup.model === void 0 ? [] : ["--model", setup.model]
    ],
    env: {
      OPENCODE_CONFIG_CONTENT: JSON.stringify(config),
      OPENCODE_DISABLE_PROJECT_CONFIG: "1",
      OPENCODE_DISABLE_AUTOUPDATE: "1",
      OPENCODE_DISABLE_MODELS_FETCH: "1",
      OPENCODE_DISABLE_LSP_DOWNLOAD: "1"
    }
  };
}
function readLog(line, report) {
  const message = /^timestamp=.* error(?:\.error)?="([^"]*)/.exec(line)?.[1];
  if (message === void 0) return;
  if (line.includes(' message="stream error"')) noteRetry(report, { message });
  else if (line.includes(" message=failed ")) report.failure = { message };
}
function readStep(step, report) {
  const count = (name) => countAt(valueAt(step, "tokens"), name);
  const [cacheRead, cacheWrite] = [count("cache.read"), count("cache.write")];
  const tokens = {
    input: count("input") + cacheRead + cacheWrite,
    cacheRead,
    cacheWrite,
    output: count("output") + count("reasoning")
  };
  noteUsage(report, { tokens, requests: 1 });
  report.reportedUsd = (report.reportedUsd ?? 0) + (numberAt(step, "cost") ?? 0);
}

// src/agents/clis/index.ts
var AGENT_CLIS = [claude, codex, gemini, opencode, copilot, aider];
function findCli(name) {
  return AGENT_CLIS.find((cli) => cli.name === name.toLowerCase());
}

// src/agents/command.ts
import { join as join4 } from "node:path";

// src/agents/base-command.ts
function baseCommand(request, home, hosts = []) {
  const { toolchain, settings } = request;
  return {
    cwd: request.directory,
    home,
    passEnv: request.setup.env,
    env: toolchain.env,
    pathPrefix: toolchain.pathPrefix,
    readable: toolchain.readable,
    allowedHosts: request.restrictNetwork ? [.../* @__PURE__ */ new Set([...hosts, ...settings.allowed_hosts ?? []])] : void 0,
    timeoutSeconds: request.timeoutSeconds,
    signal: request.signal
  };
}

// src/agents/prompt.ts
import { join as join3 } from "node:path";
function composePrompt({ setup, prompt }, context = []) {
  const sections = [
    ...setup.preamble === void 0 ? [] : [`Instructions for this task:

${setup.preamble}`],
    ...context.map(([path, text2]) => `Project context, from ${path}:

${fenced(text2)}`)
  ];
  if (sections.length === 0 && /^\s*[/!]/.test(prompt)) sections.push("Your task:");
  return [...sections, prompt].join("\n\n");
}
function unloadedContext(request, cli, instructions) {
  const isLoaded = (path) => instructions.includes(path) || (cli.instructionFolders ?? []).some((folder) => path.startsWith(folder) && path.endsWith(".md"));
  const added = Object.entries(request.setup.contextFiles).flatMap(
    ([path, text2]) => text2 === null || isLoaded(path) ? [] : [[path, text2]]
  );
  if (added.length === 0 || !cli.followsImports) return added;
  const words = instructions.flatMap((path) => readFileSync(join3(request.directory, path), "utf8").split(/\s+/));
  return added.filter(([path]) => !words.includes(`@${path}`) && !words.includes(`@./${path}`));
}

// src/agents/command.ts
var USAGE_FILE2 = ".patchrace-usage.json";
var SHELL_WORDS = new Set(
  `. : alias case cd command echo eval exec exit export false for function if kill printf pwd read set source test time
   trap true type ulimit umask unset until wait while`.split(/\s+/)
);
function checkCommand(setup, env) {
  const program = missingFirstProgram(setup.command ?? "", env);
  return program === void 0 ? { ready: true } : { ready: false, problem: notFound(program, setup) };
}
function missingFirstProgram(line, env) {
  const program = /^\s*(?:\w+=[\w./-]*\s+)*(\/[\w./+@-]+|\w[\w.+@-]*)(?:\s+(?![\s(])|\s*$)/.exec(line)?.[1];
  if (program === void 0 || SHELL_WORDS.has(program) || /\|\||\bPATH=/.test(line)) return void 0;
  return findExecutable(program, env) === void 0 ? program : void 0;
}
async function runCommand(request, home) {
  const { setup, toolchain } = request;
  await writeHomeFile(home, USAGE_FILE2, "");
  const result = await request.isolation.run({
    ...baseCommand(request, home),
    command: [setup.command?.trimEnd(), ...setup.args.map(shellWord)].join(" "),
    env: {
      ...toolchain.env,
      PATCHRACE_ACCESS: request.access,
      PATCHRACE_USAGE_FILE: join4(home, USAGE_FILE2),
      ...setup.model !== void 0 && { PATCHRACE_MODEL: setup.model },
      ...request.budgetUsd !== void 0 && { PATCHRACE_BUDGET_USD: String(request.budgetUsd) }
    },
    input: composePrompt(request)
  });
  const report = { ...readUsage(await readHomeJson(home, USAGE_FILE2)), answer: result.stdout };
  return { result, report, problem: programNotFound(result, setup) };
}
function readUsage(usage) {
  const report = { ...emptyReport(), model: textAt(usage, "model"), reportedUsd: numberAt(usage, "cost_usd") };
  const tokens = {
    input: countAt(usage, "input_tokens"),
    cacheRead: countAt(usage, "cache_read_tokens"),
    cacheWrite: countAt(usage, "cache_write_tokens"),
    output: countAt(usage, "output_tokens")
  };
  noteUsage(report, { tokens, requests: countAt(usage, "requests") });
  return report;
}
function programNotFound({ exitCode, stderr }, setup) {
  if (exitCode !== 127) return void 0;
  const program = /: ([^:\n]{1,500}): (?:(?:command )?not found|No such file or directory)$/m.exec(stderr)?.[1];
  return program !== void 0 && setup.command?.includes(program) ? notFound(program, setup) : void 0;
}
function notFound(program, setup) {
  return {
    message: `The program "${program}" of agent "${setup.name}" was not found.`,
    remedy: "Install it and put it on PATH, or give its path. A sandbox shows further folders through sandbox_paths."
  };
}

// src/agents/remedies.ts
function installCommand({ release }) {
  if (release.registry === "pypi") return `pipx install ${release.package}==${release.version}`;
  const scripts = release.needsInstallScript ? ` --allow-scripts=${release.package}` : "";
  return `npm install -g${scripts} ${release.package}@${release.version}`;
}
function notInstalled(cli) {
  return {
    message: `${cli.title} is not installed: \`${cli.name}\` was not found on PATH.`,
    remedy: `Run \`${installCommand(cli)}\`, or set install-agents: true in the Action.`
  };
}
function keyRemedy({ keyNames, signIn }) {
  const setKey = `Set ${keyNames.slice(0, 2).join(" or ")} to a valid key`;
  return signIn ? `${setKey}, or sign in with \`${signIn.command}\`.` : `${setKey}.`;
}

// src/agents/sign-in.ts
import { readFile, realpath as realpath2, rename, rm as rm2, writeFile as writeFile2 } from "node:fs/promises";
import { randomUUID } from "node:crypto";
var TOKEN_FIELD = /token|key|secret|^access$|^refresh$/i;
var REFRESHED_FIELD = /token|^access$|refresh|expir/i;
async function findSignIn({ hasKey, signIn }) {
  if (hasKey || !signIn) return void 0;
  const entries = Object.entries(await readDocument(signIn.source));
  const wanted = entries.filter(([field]) => signIn.fields?.includes(field) ?? true);
  return wanted.length > 0 ? { ...signIn, content: Object.fromEntries(wanted) } : void 0;
}
async function keepRefreshedTokens(signIn, home) {
  const copy = await readHomeJson(home, signIn.target);
  const refreshed = withNewTokens(signIn.content, copy);
  if (sameJson(refreshed, signIn.content)) return [];
  const current = await readDocument(signIn.source);
  const nobodyElseRefreshed = Object.entries(signIn.content).every(([field, value]) => sameJson(value, current[field]));
  if (nobodyElseRefreshed) await replaceFile(signIn.source, JSON.stringify({ ...current, ...refreshed }, null, 2));
  return tokensIn(refreshed);
}
function tokensIn(value, isSecret = false) {
  if (typeof value === "string") return isSecret && value.length >= 8 ? [value] : [];
  if (!isRecord(value)) return [];
  return Object.entries(value).flatMap(([field, inner]) => tokensIn(inner, isSecret || TOKEN_FIELD.test(field)));
}
function withNewTokens(original, copy) {
  const entries = Object.entries(original).map(([field, old]) => {
    const next = isRecord(copy) ? copy[field] : void 0;
    if (isRecord(old)) return [field, withNewTokens(old, next)];
    return [
      field,
      REFRESHED_FIELD.test(field) && next && typeof next === typeof old && typeof old !== "object" ? next : old
    ];
  });
  return Object.fromEntries(entries);
}
async function readDocument(path) {
  const text2 = await readFile(path, "utf8").catch(() => "");
  return parseJsonObject(text2.replace(/^\s*\/\/.*$/gm, "")) ?? {};
}
async function replaceFile(path, text2) {
  const target = await realpath2(path).catch(() => path);
  const draft = `${target}.${randomUUID()}`;
  try {
    await writeFile2(draft, text2, { mode: 384 });
    await rename(draft, target);
  } catch {
    await rm2(draft, { force: true }).catch(() => void 0);
  }
}
function sameJson(left, right) {
  return JSON.stringify(left) === JSON.stringify(right);
}

// src/agents/check.ts
var PROBE_SECONDS = 30;
async function checkAgent(setup, env, { probe = true } = {}) {
  const cli = findCli(setup.cli);
  if (!cli) return checkCommand(setup, env);
  const key = await checkKey(cli, setup, env);
  const installation = await checkInstallation(cli, env, { probe: probe && key.ready });
  return installation.ready && !key.ready ? key : installation;
}
async function checkInstallation(cli, env, { probe = true } = {}) {
  const program = findExecutable(cli.name, env);
  if (program === void 0) return { ready: false, problem: notInstalled(cli) };
  if (!probe) return { ready: true };
  const { exitCode, timedOut, stdout, output } = await askVersion(program, env);
  if (exitCode === 0 || timedOut) return { ready: true, version: /\d+\.\d+\.\d+(-[\w.]*\w)?/.exec(stdout)?.[0] };
  const message = `${cli.title} is installed at ${program} but does not start: ${truncate(oneLine(output), 300)}`;
  return { ready: false, problem: { message, remedy: `Install it again with \`${installCommand(cli)}\`.` } };
}
async function checkKey(cli, setup, env) {
  const provider = cli.provider(setup, env);
  if (provider.baseUrl !== void 0 && !isWebUrl(provider.baseUrl)) {
    const message2 = `The base URL that is set for ${cli.title} is not a URL.`;
    return { ready: false, problem: { message: message2, remedy: "Start it with https:// or http://, or unset its variable." } };
  }
  const signIn = await findSignIn(provider);
  if (signIn) return { ready: true, source: `signed in (${signIn.source})` };
  const names2 = Object.keys(pick(env, provider.hasKey ? provider.keyNames : setup.env));
  if (names2.length > 0) return { ready: true, source: names2.join(", ") };
  if (provider.keyIsOptional) return { ready: true, source: "none is set, and this provider may not need one" };
  const message = `${cli.title} has no key${provider.signIn ? " and no sign-in" : ""}.`;
  return { ready: false, problem: { message, remedy: keyRemedy(provider) } };
}
async function askVersion(program, env) {
  const scratch = await createScratch(env);
  try {
    const isolation = await openIsolation({ mode: "off", env, scratch, hidden: [] });
    const home = await isolation.createHome();
    return await isolation.run({ command: [program, "--version"], cwd: home, home, timeoutSeconds: PROBE_SECONDS });
  } finally {
    await removeFolder(scratch);
  }
}

// src/agents/setups.ts
import { posix } from "node:path";
async function resolveSetups(entries, read) {
  const setups = [];
  for (const entry of entries) {
    const setup = await resolveSetup(typeof entry === "string" ? { agent: entry } : entry, read);
    checkName(setup.name, setups);
    setups.push(setup);
  }
  return setups;
}
function identify(entry) {
  const definition = typeof entry === "string" ? { agent: entry } : entry;
  return definition.command === void 0 ? identifyBuiltIn(definition) : identifyCommand(definition);
}
async function resolveSetup(definition, read) {
  const setup = {
    ...identify(definition),
    args: definition.args ?? [],
    env: definition.env ?? [],
    preamble: definition.preamble,
    contextFiles: {}
  };
  const cli = findCli(setup.cli);
  const refusal = cli?.refuse?.(setup);
  if (refusal) throw new PatchraceError(refusal.message, refusal.remedy);
  checkVariableNames(setup);
  for (const path of definition.remove_context ?? []) setup.contextFiles[treePath(path, setup)] = null;
  for (const [path, source] of Object.entries(definition.add_context ?? {})) {
    setup.contextFiles[treePath(path, setup)] = await read(source);
  }
  if (definition.mcp_config !== void 0) {
    if (!cli?.supportsMcp) {
      throw new PatchraceError(
        `Agent "${setup.name}" has an mcp_config, which ${cli?.title ?? "a command"} cannot be given.`,
        `Remove it, or use one of ${names(AGENT_CLIS.filter(({ supportsMcp }) => supportsMcp))}.`
      );
    }
    setup.mcpConfig = await read(definition.mcp_config);
    parseMcpServers(setup.mcpConfig, definition.mcp_config);
  }
  return setup;
}
function identifyCommand({ name, agent, command, model }) {
  if (agent !== void 0 && agent.toLowerCase() !== "command") {
    throw new PatchraceError(`Agent "${name ?? agent}" has both an agent and a command.`, "Keep one of the two.");
  }
  if (name === void 0) {
    throw new PatchraceError("An agent with a command has no name.", 'Write { name: mine, command: "my-agent" }.');
  }
  return { name: name.trim(), cli: "command", command, model };
}
function identifyBuiltIn(definition) {
  const typed = definition.agent ?? definition.name;
  if (typed === void 0) {
    throw new PatchraceError("An agent entry names no agent.", "Give it an `agent`, or a `name` and a `command`.");
  }
  const [cliName = "", ...modelParts] = typed.split(":");
  const cli = findCli(cliName.trim());
  if (!cli) throw unknownAgent(cliName.trim());
  const inlineModel = modelParts.length > 0 ? modelParts.join(":").trim() : void 0;
  const model = definition.model ?? inlineModel;
  if (inlineModel !== void 0 && inlineModel !== model) {
    throw new PatchraceError(`Agent "${typed}" also has the model "${String(model)}".`, "Give the model once.");
  }
  if (model === "" || model?.startsWith("-")) {
    throw new PatchraceError(`Agent "${typed}" has no valid model.`, `Write ${cli.name}:MODEL, or just ${cli.name}.`);
  }
  const ownName = definition.agent === void 0 ? void 0 : definition.name?.trim();
  return {
    name: ownName ?? (model === void 0 ? cli.name : `${cli.name} (${model})`),
    cli: cli.name,
    model: model === void 0 ? void 0 : cli.modelName?.(model) ?? model
  };
}
function unknownAgent(typed) {
  if (typed.toLowerCase() === PULL_REQUEST_ENTRY) return reservedName();
  const suggestion = nearestName(
    typed,
    AGENT_CLIS.map(({ name }) => name)
  );
  return new PatchraceError(
    `Unknown agent "${typed}".${suggestion ? ` Did you mean "${suggestion}"?` : ""}`,
    `Use one of ${names(AGENT_CLIS)}, or define it in the settings file with a name and a command.`
  );
}
function reservedName() {
  return new PatchraceError(
    `The name "${PULL_REQUEST_ENTRY}" is reserved for a pull request's own patch.`,
    "Give the agent another name."
  );
}
function checkName(name, earlier) {
  if (name === "") throw new PatchraceError("An agent has a blank name.", "Give it a name for the scoreboard.");
  if (name.toLowerCase() === PULL_REQUEST_ENTRY) throw reservedName();
  if (earlier.some((setup) => setup.name.toLowerCase() === name.toLowerCase())) {
    throw new PatchraceError(
      `Agent "${name}" is listed twice.`,
      "Give each entry its own `name`, or set `runs` to try one agent several times."
    );
  }
}
function checkVariableNames({ name, env }) {
  if (env.every((variable) => /^[A-Za-z_]\w*$/.test(variable))) return;
  throw new PatchraceError(
    `The env of agent "${name}" holds something that is not the name of a variable.`,
    "List names only, and set their values in the environment that patchrace runs in."
  );
}
function treePath(path, setup) {
  const normal = posix.normalize(path).replace(/\/$/, "");
  const parts = normal.toLowerCase().split("/");
  if (parts.some((part) => ["", ".", "..", ".git"].includes(part))) {
    throw new PatchraceError(
      `The context path "${path}" of agent "${setup.name}" is not a file of the worktree.`,
      "Give it relative to the repository's top, such as AGENTS.md."
    );
  }
  return normal;
}
function names(clis) {
  return clis.map(({ name }) => name).join(", ");
}

// src/race/roster.ts
async function checkRoster(context, entries, { change, probe }) {
  if (entries === void 0 || entries.length === 0) {
    throw new PatchraceError(
      "No agents are named.",
      "List them under agents in the settings or task file, or name them with a flag or input, such as --agent claude."
    );
  }
  const setups = await resolveSetups(entries, (path) => readSetupFile(context, path, change));
  return Promise.all(
    setups.map(async (setup) => {
      const check = await checkAgent(setup, context.env, { probe });
      if (!check.ready)
        context.onProgress?.({
          type: "warning",
          message: `${setup.name}: ${check.problem.message} ${check.problem.remedy}`
        });
      return { setup, check };
    })
  );
}
function summarizeSetup({ setup, check }) {
  return { name: setup.name, cli: setup.cli, model: setup.model, cliVersion: check.ready ? check.version : void 0 };
}
async function readSetupFile(context, path, change) {
  const repository = await findRepository(context);
  if (repository !== void 0 && change !== void 0 && !posix2.isAbsolute(path) && !path.startsWith("..")) {
    const text2 = await readText(repository, change.base, posix2.normalize(path));
    if (text2 !== void 0) return text2;
    if (await readText(repository, change.head, posix2.normalize(path)) !== void 0) {
      throw new PatchraceError(
        `${path} comes with the change, which may not set up its own agents.`,
        "Merge that file first."
      );
    }
  }
  for (const folder of [context.cwd, repository?.directory ?? context.cwd]) {
    const text2 = await readFile2(resolve(folder, path), "utf8").catch(() => void 0);
    if (text2 !== void 0) return text2;
  }
  throw new PatchraceError(
    `${path}, which an agent's setup names, cannot be read.`,
    "Give its path from the top of the repository."
  );
}

export {
  writeHomeFile,
  emptyReport,
  refineUsage,
  parseMcpServers,
  AGENT_CLIS,
  findCli,
  baseCommand,
  composePrompt,
  unloadedContext,
  missingFirstProgram,
  runCommand,
  notInstalled,
  keyRemedy,
  findSignIn,
  keepRefreshedTokens,
  tokensIn,
  checkAgent,
  checkInstallation,
  checkKey,
  identify,
  checkRoster,
  summarizeSetup
};
