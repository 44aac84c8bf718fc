import { stringify } from 'smol-toml';
import type { Tokens } from '../../record/schema.ts';
import { readHomeLogs } from '../home-files.ts';
import { countAt, parseEvent, textAt, valueAt } from '../json.ts';
import { mapServers } from '../mcp.ts';
import { firstSet, hostsOf, userFile } from '../provider.ts';
import { noteAnswer, noteResponse, noteRetry, noteUsage } from '../report.ts';
import type { AgentCli, Failure, Launch, LaunchContext, Usage } from './types.ts';

const KEY_NAMES = ['OPENAI_API_KEY', 'CODEX_API_KEY'];

const SANDBOX_REFUSED = {
  message: "Codex's own sandbox, which keeps it read-only, cannot start here.",
  remedy: 'Allow user namespaces. On Ubuntu 24.04: sudo sysctl kernel.apparmor_restrict_unprivileged_userns=0',
};

export const codex: AgentCli = {
  name: 'codex',
  title: 'Codex',
  release: { registry: 'npm', package: '@openai/codex', version: '0.177.3' },
  supportsMcp: true,

  // Codex itself ignores OPENAI_API_KEY and OPENAI_BASE_URL.
  provider(_setup, env) {
    const key = firstSet(env, KEY_NAMES.toReversed());
    const baseUrl = firstSet(env, ['OPENAI_BASE_URL']);
    return {
      env: { ...(key && { CODEX_API_KEY: key }) },
      keyNames: KEY_NAMES,
      hasKey: key !== undefined,
      keyIsOptional: baseUrl !== undefined,
      baseUrl,
      hosts: hostsOf(baseUrl, ['api.openai.com']),
      signIn: {
        source: userFile(env, 'CODEX_HOME', '.codex', 'auth.json'),
        target: '.codex/auth.json',
        hosts: ['chatgpt.com', 'auth.openai.com'],
        command: 'codex login',
      },
    };
  },

  instructionFiles: (has) => ['AGENTS.override.md', 'AGENTS.md'].filter(has).slice(0, 1),
  launch,

  readLine(line, _stream, report) {
    const event = parseEvent(line);
    const itemType = textAt(event, 'item.type');
    if (itemType !== undefined && itemType !== 'error') {
      noteResponse(report);
      if (itemType === 'agent_message') noteAnswer(report, textAt(event, 'item.text') ?? '');
    } else if (itemType === 'error') {
      // What failed so far may have been WebSockets alone, which many proxies refuse.
      if (textAt(event, 'item.message')?.startsWith('Falling back')) report.retries = undefined;
    } else if (event?.type === 'error') {
      const message = textAt(event, 'message') ?? '';
      if (message.startsWith('Reconnecting')) noteRetry(report, failureOf(message.replace(/^[^(]*\((.*)\)$/s, '$1')));
    } else if (event?.type === 'turn.failed') {
      report.failure = failureOf(textAt(event, 'error.message') ?? '');
    } else if (event?.type === 'turn.completed') {
      noteResponse(report);
      noteUsage(report, { tokens: tokensOf(event.usage), requests: 1 }, 'total');
    }
  },

  async readUsage(home) {
    const requests = new Map<string, Usage>();
    for await (const entry of readHomeLogs(home, '.codex/sessions')) {
      if (textAt(entry, 'type') !== 'token_usage_record') continue;
      requests.set(textAt(entry, 'payload.response_id') ?? String(requests.size), {
        model: textAt(entry, 'payload.model'),
        tokens: tokensOf(valueAt(entry, 'payload.usage')),
        requests: 1,
      });
    }
    return requests;
  },
};

/**
 * Its own sandbox stops commits and loopback servers, cannot start inside ours as root, and fails where user namespaces
 * are restricted. So it writes on the same terms as its rivals, and its sandbox serves only to read where ours is off.
 */
function launch(context: LaunchContext): Launch {
  const { setup, directory, access, restrictNetwork, sandboxed, provider, mcpServers } = context;
  const readOnly = access === 'read-only';
  const usesOwnSandbox = readOnly && !sandboxed;
  const config = {
    sandbox_mode: usesOwnSandbox ? 'read-only' : 'danger-full-access',
    approval_policy: 'never',
    model: setup.model,
    openai_base_url: provider.baseUrl,
    web_search: restrictNetwork || readOnly ? 'disabled' : undefined,
    // A login shell would reset PATH, and with it the tree's own tools.
    allow_login_shell: false,
    project_doc_max_bytes: 10_000_000,
    analytics: { enabled: false },
    features: { plugins: false, apps: false, hooks: false, unbounded_connection_retries: false },
    mcp_servers: mapServers(mcpServers, (server) => ({
      ...('url' in server ? { url: server.url, http_headers: server.headers } : server),
      default_tools_approval_mode: 'approve',
      // It would otherwise start without waiting for the server.
      required: true,
    })),
  };
  return {
    args: ['exec', '--json', '--skip-git-repo-check', '--ignore-rules', '--cd', directory],
    files: { '.codex/config.toml': stringify(config) },
    resumeArgs: ['resume', '--last', '-'],
    confine: readOnly && sandboxed,
    preflight: usesOwnSandbox ? { args: ['sandbox', '--', 'true'], problem: SANDBOX_REFUSED } : undefined,
  };
}

function failureOf(message: string): Failure {
  const status = /\bstatus:? (\d{3})\b/.exec(message)?.[1];
  return { message, status: status === undefined ? undefined : Number(status) };
}

function tokensOf(usage: unknown): Tokens {
  return {
    input: countAt(usage, 'input_tokens'),
    cacheRead: countAt(usage, 'cached_input_tokens'),
    cacheWrite: countAt(usage, 'cache_write_input_tokens'),
    output: countAt(usage, 'output_tokens'),
  };
}
