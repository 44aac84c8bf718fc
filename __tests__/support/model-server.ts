// A scripted stand-in for a model API, on loopback. It speaks Anthropic Messages, OpenAI Responses,
// OpenAI Chat Completions and Gemini generateContent. By default it calls the CLI's own shell tool once
// and then sends a final text. Any key is accepted.
import { once } from 'node:events';
import { createServer } from 'node:http';
import { text } from 'node:stream/consumers';
import { DIALECTS } from './model-server-dialects.ts';

// `input` includes `cached` and `written`, and `output` includes `reasoning`. Only Anthropic's API has `written`.
const USAGE = {
  tool: { input: 1000, cached: 400, written: 100, output: 50, reasoning: 10 },
  final: { input: 2000, cached: 1500, written: 200, output: 30, reasoning: 5 },
  side: { input: 7, cached: 0, written: 0, output: 3, reasoning: 0 },
};

const DEFAULTS = {
  /** What the shell tool is asked to run, and how many times before the final text. */
  command: 'echo hello > hello.txt',
  toolTurns: 1,
  /** `[{ name, args, namespace? }]`: exactly these calls instead, one per turn. */
  calls: undefined,
  text: 'Done: wrote hello.txt',
  /** 401, 404, 429 or 500: fail so, once `failAfter` tool results have come back, at most `failTimes` times. */
  status: 200,
  failAfter: 0,
  failTimes: Infinity,
};

// The shell tool of each CLI, by the name it advertises. A string is free-form tool input.
const SHELL_TOOLS = {
  Bash: (command) => ({ command }), // Claude Code
  bash: (command) => ({ command, description: 'scripted step' }), // OpenCode, Copilot
  run_shell_command: (command) => ({ command }), // Gemini
  exec_command: (cmd) => ({ cmd }), // Codex, gpt-5.5 and unknown models
  exec: (cmd) => `text(await tools.exec_command(${JSON.stringify({ cmd })}))`, // Codex "code mode"
};

const ERRORS = {
  // status: [message, Anthropic type, OpenAI code, Google status]
  401: ['Invalid API key', 'authentication_error', 'invalid_api_key', 'UNAUTHENTICATED'],
  404: ['Model not found', 'not_found_error', 'model_not_found', 'NOT_FOUND'],
  429: ['Rate limit exceeded', 'rate_limit_error', 'rate_limit_exceeded', 'RESOURCE_EXHAUSTED'],
  500: ['Internal server error', 'api_error', 'server_error', 'INTERNAL'],
};

// One answer for every tool-less side request; it parses as Gemini's model-router verdict.
const SIDE_TEXT =
  '{"complexity_reasoning":"scripted","complexity_score":1,"reasoning":"scripted","model_choice":"flash"}';

// The step depends only on the request, so one server can serve many agents at once.
function nextStep(tools, results, options) {
  if (tools.length === 0) return { kind: 'side', text: SIDE_TEXT };
  const shell = tools.find((tool) => Object.hasOwn(SHELL_TOOLS, tool.name));
  const run = shell && { name: shell.name, namespace: shell.namespace, args: SHELL_TOOLS[shell.name](options.command) };
  const call = options.calls ? options.calls[results] : results < options.toolTurns && run;
  return call ? { kind: 'tool', call } : { kind: 'final', text: options.text };
}

function sendJson(response, status, value) {
  response.writeHead(status, { 'content-type': 'application/json' }).end(JSON.stringify(value));
}

function sendEvents(response, events) {
  response.writeHead(200, { 'content-type': 'text/event-stream' });
  for (const event of events) {
    if (event.type) response.write(`event: ${event.type}\n`);
    response.write(`data: ${typeof event === 'string' ? event : JSON.stringify(event)}\n\n`);
  }
  response.end();
}

async function answer(request, response, script, requests) {
  const { method, url, headers } = request;
  const raw = await text(request);
  const [path] = url.split('?');
  const dialect = method === 'POST' && DIALECTS.find((candidate) => candidate.path.test(path));
  if (!dialect) {
    if (/count_?tokens$/i.test(path)) return sendJson(response, 200, { input_tokens: 1000, totalTokens: 1000 });
    // 426 makes Codex drop its WebSocket attempt at once and use HTTP.
    return sendJson(response, headers.upgrade ? 426 : 404, { error: { message: 'not scripted' } });
  }

  const body = JSON.parse(raw);
  const tools = dialect.tools(body);
  const results = dialect.results(body);
  const model = body.model ?? path.match(/models\/([^:]+)/)?.[1];
  const seen = { url, headers, raw, body, model, tools: tools.map((tool) => tool.name ?? tool.type) };
  const options = { ...DEFAULTS, ...(typeof script === 'function' ? script(seen) : script) };

  const failures = requests.filter(({ kind }) => kind === 'error').length;
  if (options.status !== 200 && results >= options.failAfter && failures < options.failTimes) {
    requests.push({ ...seen, kind: 'error' });
    return sendJson(response, options.status, dialect.error(options.status, ERRORS[options.status] ?? ERRORS[500]));
  }
  const step = nextStep(tools, results, options);
  requests.push({ ...seen, kind: step.kind });
  const { whole, events } = dialect.render({ ...step, usage: USAGE[step.kind] }, model);
  return body.stream || path.includes(':stream') ? sendEvents(response, events) : sendJson(response, 200, whole);
}

/**
 * `script` overrides DEFAULTS, or is a function from a request to such overrides.
 * `requests` fills with `{ url, headers, raw, body, model, tools, kind }`; `kind` is tool, final, side or error.
 */
export async function startModelServer(script = {}) {
  const requests = [];
  const server = createServer((request, response) =>
    answer(request, response, script, requests).catch((error) =>
      response.headersSent ? response.destroy() : response.writeHead(400).end(String(error)),
    ),
  );
  await once(server.listen(0, '127.0.0.1'), 'listening');
  const close = () => new Promise((resolve) => server.close(resolve).closeAllConnections());
  return { url: `http://127.0.0.1:${server.address().port}`, requests, close };
}
