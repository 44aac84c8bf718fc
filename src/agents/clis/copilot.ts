import type { Tokens } from '../../record/schema.ts';
import type { Environment } from '../../support/context.ts';
import { readHomeJson, readHomeLogs } from '../home-files.ts';
import { countAt, entriesAt, numberAt, parseEvent, textAt, valueAt } from '../json.ts';
import { mapServers } from '../mcp.ts';
import { firstSet, hostsOf, pick, userFile } from '../provider.ts';
import { noteAnswer, noteResponse, noteRetry, noteUsage } from '../report.ts';
import type { AgentCli, Launch, LaunchContext, Provider, Usage } from './types.ts';

const USAGE_FILE = 'usage.json';
const PROVIDER_KEY_NAMES = ['COPILOT_PROVIDER_API_KEY', 'COPILOT_PROVIDER_BEARER_TOKEN'];

export const copilot: AgentCli = {
  name: 'copilot',
  title: 'Copilot CLI',
  release: { registry: 'npm', package: '@github/copilot', version: '1.0.102' },
  supportsMcp: true,

  provider(_setup, env) {
    const baseUrl = firstSet(env, ['COPILOT_PROVIDER_BASE_URL']);
    return baseUrl === undefined ? gitHubProvider(env) : ownProvider(baseUrl, env);
  },

  instructionFiles: (has) => ['.github/copilot-instructions.md', 'AGENTS.md', 'CLAUDE.md', 'GEMINI.md'].filter(has),
  instructionFolders: ['.claude/rules/'],
  followsImports: true,
  launch,

  readLine(line, _stream, report) {
    const event = parseEvent(line);
    const status = numberAt(event, 'data.statusCode');
    if (event?.type === 'assistant.message') {
      noteResponse(report);
      report.model ??= textAt(event, 'data.model');
      const text = textAt(event, 'data.content');
      if (text) noteAnswer(report, text);
    } else if (event?.type === 'model.call_failure' && textAt(event, 'data.source') === 'top_level') {
      noteRetry(report, { status, message: textAt(event, 'data.errorMessage') ?? '' });
    } else if (event?.type === 'session.error') {
      report.failure = { status, message: textAt(event, 'data.message') ?? '' };
    }
  },

  // It prints no tokens. The totals are in a file that only an orderly exit writes.
  async readUsage(home, report) {
    for (const [model, metrics] of entriesAt(await readHomeJson(home, USAGE_FILE), 'modelMetrics')) {
      noteUsage(report, { model, tokens: tokensOf(metrics), requests: countAt(metrics, 'requests.count') });
    }
    const requests = new Map<string, Usage>();
    for await (const entry of readHomeLogs(home, '.copilot/session-state')) {
      if (textAt(entry, 'type') !== 'session.usage_record') continue;
      const usage = { model: textAt(entry, 'data.usage.model'), tokens: tokensOf(valueAt(entry, 'data')), requests: 1 };
      requests.set(String(requests.size), usage);
    }
    return requests;
  },
};

/** Copilot would also take GH_TOKEN and GITHUB_TOKEN, which can write to the repository. They must be asked for by name. */
function gitHubProvider(env: Environment): Provider {
  const host = firstSet(env, ['COPILOT_GH_HOST']);
  return {
    env: pick(env, ['COPILOT_GITHUB_TOKEN', 'COPILOT_GH_HOST', 'COPILOT_MODEL']),
    keyNames: ['COPILOT_GITHUB_TOKEN'],
    hasKey: firstSet(env, ['COPILOT_GITHUB_TOKEN']) !== undefined,
    hosts: host === undefined ? ['*.githubcopilot.com', 'api.github.com'] : [`*.${host}`],
    signIn: {
      source: userFile(env, 'COPILOT_HOME', '.copilot', 'config.json'),
      target: '.copilot/config.json',
      fields: ['authTokens', 'copilotTokens', 'loggedInUsers', 'lastLoggedInUser'],
      hosts: [],
      command: 'copilot login',
    },
  };
}

function ownProvider(baseUrl: string, env: Environment): Provider {
  const names = Object.keys(env).filter((name) => name.startsWith('COPILOT_PROVIDER_'));
  return {
    env: { ...pick(env, [...names, 'COPILOT_MODEL']), COPILOT_OFFLINE: 'true' },
    keyNames: [...PROVIDER_KEY_NAMES, 'COPILOT_PROVIDER_HEADERS'],
    hasKey: firstSet(env, PROVIDER_KEY_NAMES) !== undefined,
    keyIsOptional: true,
    baseUrl,
    hosts: hostsOf(baseUrl, []),
  };
}

function launch({ setup, home, access, restrictNetwork, mcpServers }: LaunchContext): Launch {
  const readOnly = access === 'read-only';
  const servers = mapServers(mcpServers, (server) => ({ type: 'local', ...server, tools: ['*'] }));
  return {
    args: [
      // Unlike COPILOT_ALLOW_ALL, the flag leaves the repository's hooks and servers off.
      ...['--output-format', 'json', '--allow-all-tools', '--no-ask-user', '--no-auto-update'],
      ...['--usage-output-file', `${home}/${USAGE_FILE}`, '--additional-mcp-config', `@${home}/mcp.json`],
      ...(readOnly
        ? [`--available-tools=${['view', 'grep', 'glob', ...Object.keys(servers)].join()}`]
        : ['--allow-all-paths']),
      ...(readOnly || restrictNetwork ? ['--disable-builtin-mcps', '--excluded-tools=web_fetch,web_search'] : []),
      ...(readOnly ? [] : ['--allow-all-urls']),
      ...(setup.model === undefined ? [] : ['--model', setup.model]),
    ],
    files: { 'mcp.json': JSON.stringify({ mcpServers: servers }) },
  };
}

function tokensOf(holder: unknown): Tokens {
  return {
    input: countAt(holder, 'usage.inputTokens'),
    cacheRead: countAt(holder, 'usage.cacheReadTokens'),
    cacheWrite: countAt(holder, 'usage.cacheWriteTokens'),
    output: countAt(holder, 'usage.outputTokens'),
  };
}
