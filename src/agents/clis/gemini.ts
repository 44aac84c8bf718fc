import { stringify } from 'smol-toml';
import type { Tokens } from '../../record/schema.ts';
import { readHomeLogs } from '../home-files.ts';
import { countAt, entriesAt, parseEvent, textAt, valueAt } from '../json.ts';
import { firstSet, hostsOf, pick, userFile, withoutApiVersion } from '../provider.ts';
import { appendAnswer, noteAnswer, noteResponse, noteRetry, noteUsage } from '../report.ts';
import type { AgentCli, Launch, LaunchContext, Report, Usage } from './types.ts';

const KEY_NAMES = ['GEMINI_API_KEY'];
const WEB_TOOLS = ['google_web_search', 'web_fetch'];

// Plan mode is not read-only: the model may leave it by itself, which approves everything.
const WRITE_TOOLS = ['run_shell_command', 'write_file', 'replace', 'enter_plan_mode', 'exit_plan_mode', 'invoke_agent'];

export const gemini: AgentCli = {
  name: 'gemini',
  title: 'Gemini CLI',
  release: { registry: 'npm', package: '@google/gemini-cli', version: '0.72.0' },
  supportsMcp: true,

  provider(_setup, env) {
    const baseUrl = firstSet(env, ['GOOGLE_GEMINI_BASE_URL']);
    return {
      env: {
        ...pick(env, [...KEY_NAMES, 'GOOGLE_CLOUD_PROJECT']),
        ...(baseUrl && { GOOGLE_GEMINI_BASE_URL: withoutApiVersion(baseUrl) }),
      },
      keyNames: KEY_NAMES,
      hasKey: firstSet(env, KEY_NAMES) !== undefined,
      baseUrl,
      hosts: hostsOf(baseUrl, ['generativelanguage.googleapis.com']),
      signIn: {
        source: userFile(env, 'GEMINI_CLI_HOME', '.', '.gemini/oauth_creds.json'),
        target: '.gemini/oauth_creds.json',
        hosts: ['cloudcode-pa.googleapis.com', 'oauth2.googleapis.com', 'www.googleapis.com'],
        command: 'gemini',
      },
    };
  },

  instructionFiles: (has) => ['GEMINI.md'].filter(has),
  followsImports: true,
  // It would enter the environment, where a base URL sends the key elsewhere.
  setAside: ['.gemini/.env'],
  launch,

  readLine(line, stream, report) {
    if (stream === 'stderr') {
      readWarning(line, report);
      return;
    }
    const event = parseEvent(line);
    if (event?.type === 'init') report.model = textAt(event, 'model');
    else if (event?.type === 'tool_use') {
      noteResponse(report);
      // What it said before a tool call was not yet its answer.
      noteAnswer(report, '');
    } else if (event?.type === 'message' && event.role === 'assistant') {
      noteResponse(report);
      appendAnswer(report, textAt(event, 'content') ?? '');
    } else if (event?.type === 'result') readResult(event, report);
  },

  async readUsage(home) {
    const requests = new Map<string, Usage>();
    for await (const entry of readHomeLogs(home, '.gemini/tmp')) {
      const id = textAt(entry, 'id');
      const tokens = tokensOf(valueAt(entry, 'tokens'), 'input', 'total');
      if (id !== undefined && tokens.input > 0)
        requests.set(id, { model: textAt(entry, 'model'), tokens, requests: 1 });
    }
    return requests;
  },
};

function launch({ setup, home, access, restrictNetwork, provider, signedIn, mcpServers }: LaunchContext): Launch {
  const denied = access === 'read-only' ? [...WRITE_TOOLS, ...WEB_TOOLS] : restrictNetwork ? WEB_TOOLS : [];
  const keyAuth = provider.hasKey ? 'gemini-api-key' : undefined;
  const settings = {
    security: { auth: { selectedType: signedIn ? 'oauth-personal' : keyAuth } },
    privacy: { usageStatisticsEnabled: false },
    general: { enableAutoUpdate: false },
    advanced: { ignoreLocalEnv: true },
    mcpServers,
  };
  return {
    args: [
      // Unlike the variable that trusts a folder, this flag leaves the repository's hooks and servers off.
      ...['--output-format', 'stream-json', '--skip-trust', '--approval-mode', 'yolo'],
      ...(denied.length > 0 ? [`--policy=${home}/policy.toml`] : []),
      ...(setup.model === undefined ? [] : ['--model', setup.model]),
    ],
    env: { GEMINI_CLI_NO_RELAUNCH: 'true', NO_BROWSER: 'true' },
    files: {
      '.gemini/settings.json': JSON.stringify(settings),
      'policy.toml': stringify({ rule: [{ toolName: denied, decision: 'deny', priority: 999 }] }),
    },
    // It exits before a long answer has drained from a pipe.
    stdoutToFile: true,
  };
}

function readWarning(line: string, report: Report): void {
  const retry = /^Attempt \d+ failed(?: with status (\d{3}))?[.:](.*)/.exec(line);
  if (!retry) return;
  const message = (retry[2] ?? '').replace(/^ Retrying with backoff\.+/, '');
  noteRetry(report, { status: retry[1] === undefined ? undefined : Number(retry[1]), message });
}

function readResult(event: unknown, report: Report): void {
  const models = entriesAt(event, 'stats.models').map(([model, stats]) => ({
    model,
    tokens: tokensOf(stats, 'input_tokens', 'total_tokens'),
    requests: countAt(event, 'stats.tool_calls') + 1,
  }));
  for (const usage of models) noteUsage(report, usage, usage.model);
  // With no model given, a small one routes to the one that does the work.
  report.model = models.toSorted((a, b) => b.tokens.input - a.tokens.input)[0]?.model ?? report.model;
  if (textAt(event, 'status') === 'success') noteResponse(report);
  else report.failure = { message: textAt(event, 'error.message') ?? '', status: report.retries?.last.status };
}

/** Its own output count leaves reasoning out. */
function tokensOf(stats: unknown, inputName: string, totalName: string): Tokens {
  const input = countAt(stats, inputName);
  return {
    input,
    cacheRead: countAt(stats, 'cached'),
    cacheWrite: 0,
    output: Math.max(0, countAt(stats, totalName) - input),
  };
}
