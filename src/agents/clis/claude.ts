import type { Tokens } from '../../record/schema.ts';
import { readHomeLogs } from '../home-files.ts';
import { countAt, entriesAt, numberAt, parseEvent, textAt, valueAt } from '../json.ts';
import { firstSet, hostsOf, pick, userFile, withoutApiVersion } from '../provider.ts';
import { noteAnswer, noteResponse, noteRetry, noteUsage } from '../report.ts';
import type { AgentCli, Launch, LaunchContext, Report, Usage } from './types.ts';

const KEY_NAMES = ['ANTHROPIC_API_KEY', 'CLAUDE_CODE_OAUTH_TOKEN', 'ANTHROPIC_AUTH_TOKEN'];
const WEB_TOOLS = ['WebFetch', 'WebSearch'];
const READ_TOOLS = ['Read', 'Grep', 'Glob'];

export const claude: AgentCli = {
  name: 'claude',
  title: 'Claude Code',
  release: { registry: 'npm', package: '@anthropic-ai/claude-code', version: '2.1.352', needsInstallScript: true },
  supportsMcp: true,
  modelName: (typed) => (/^(opus|sonnet|haiku|fable)-\d/i.test(typed) ? `claude-${typed.toLowerCase()}` : typed),

  provider(_setup, env) {
    const baseUrl = firstSet(env, ['ANTHROPIC_BASE_URL']);
    return {
      env: { ...pick(env, KEY_NAMES), ...(baseUrl && { ANTHROPIC_BASE_URL: withoutApiVersion(baseUrl) }) },
      keyNames: KEY_NAMES,
      hasKey: firstSet(env, KEY_NAMES) !== undefined,
      baseUrl,
      hosts: hostsOf(baseUrl, ['api.anthropic.com']),
      signIn: {
        source: userFile(env, 'CLAUDE_CONFIG_DIR', '.claude', '.credentials.json'),
        target: '.claude/.credentials.json',
        fields: ['claudeAiOauth'],
        hosts: ['platform.claude.com', 'console.anthropic.com'],
        command: 'claude auth login',
      },
    };
  },

  instructionFiles(has) {
    const own = ['CLAUDE.md', '.claude/CLAUDE.md'].filter(has);
    return own.length > 0 ? own : ['AGENTS.md'].filter(has);
  },
  instructionFolders: ['.claude/rules/'],
  followsImports: true,
  // It names hooks, plugins and helper commands. The flags that would leave it out drop CLAUDE.md with it.
  setAside: ['.claude/settings.json'],
  launch,

  readLine(line, _stream, report) {
    const event = parseEvent(line);
    if (event?.subtype === 'init') report.model = textAt(event, 'model');
    else if (event?.subtype === 'api_retry') {
      const status = numberAt(event, 'error_status');
      noteRetry(report, { status, message: status ? (textAt(event, 'error') ?? '') : 'connection failed' });
    } else if (event?.type === 'assistant') readMessage(event, report);
    else if (event?.type === 'result') readResult(event, report);
  },

  async readUsage(home, report) {
    const requests = new Map<string, Usage>();
    for await (const entry of readHomeLogs(home, '.claude/projects')) {
      const id = textAt(entry, 'message.id');
      if (id !== undefined && isFromModel(entry)) requests.set(id, messageUsage(entry));
    }
    if (report.usageIsPartial && requests.size > 0) {
      report.usage.clear();
      report.usageIsPartial = false;
    }
    return requests;
  },
};

function launch(context: LaunchContext): Launch {
  const { setup, home, mcpServers, budgetUsd } = context;
  return {
    args: [
      ...['--print', '--output-format', 'stream-json', '--verbose'],
      ...['--setting-sources', 'user,project', '--settings', JSON.stringify({ disableAllHooks: true })],
      ...['--strict-mcp-config', `--mcp-config=${home}/mcp.json`],
      ...permissions(context),
      ...(setup.model === undefined ? [] : ['--model', setup.model]),
      ...(budgetUsd === undefined ? [] : ['--max-budget-usd', String(budgetUsd)]),
    ],
    env: { CLAUDE_CODE_DISABLE_NONESSENTIAL_TRAFFIC: '1' },
    files: { 'mcp.json': JSON.stringify({ mcpServers }) },
  };
}

/** Skipping permissions altogether is refused as root, so the tools are allowed by name. */
function permissions({ access, restrictNetwork, mcpServers }: LaunchContext): string[] {
  const mcpTools = Object.keys(mcpServers).map((name) => `mcp__${name.replace(/[^\w-]/g, '_')}`);
  const allow = (tools: string[]): string => `--allowedTools=${[...tools, ...mcpTools].join()}`;
  if (access === 'read-only')
    return ['--permission-mode', 'dontAsk', `--tools=${READ_TOOLS.join()}`, allow(READ_TOOLS)];
  const web = restrictNetwork
    ? [allow(['Bash']), `--disallowedTools=${WEB_TOOLS.join()}`]
    : [allow(['Bash', ...WEB_TOOLS])];
  return ['--permission-mode', 'acceptEdits', ...web];
}

/** Claude Code prints its own errors as messages from this model. */
function isFromModel(event: unknown): boolean {
  return textAt(event, 'message.model') !== '<synthetic>';
}

function readMessage(event: unknown, report: Report): void {
  if (!isFromModel(event)) return;
  noteResponse(report);
  const content = valueAt(event, 'message.content');
  const text = Array.isArray(content) ? content.map((block) => textAt(block, 'text') ?? '').join('') : '';
  if (text !== '') noteAnswer(report, text);
  // The output count of a streamed message is a placeholder.
  noteUsage(report, messageUsage(event), textAt(event, 'message.id'));
  report.usageIsPartial = true;
}

function messageUsage(event: unknown): Usage {
  const names = ['input_tokens', 'cache_read_input_tokens', 'cache_creation_input_tokens', 'output_tokens'];
  return {
    model: textAt(event, 'message.model'),
    tokens: tokensOf(valueAt(event, 'message.usage'), names),
    requests: 1,
  };
}

function readResult(event: unknown, report: Report): void {
  const models = entriesAt(event, 'modelUsage');
  const requests = countAt(event, 'num_turns');
  const names = ['inputTokens', 'cacheReadInputTokens', 'cacheCreationInputTokens', 'outputTokens'];
  report.usage.clear();
  report.usageIsPartial = false;
  for (const [model, usage] of models) noteUsage(report, { model, tokens: tokensOf(usage, names), requests });
  // For a model that it does not know, it makes a price up.
  const isPriced = models.every(([, usage]) => textAt(usage, 'costBasis') !== 'unknown');
  report.reportedUsd = isPriced ? numberAt(event, 'total_cost_usd') : undefined;
  report.overBudget = textAt(event, 'subtype') === 'error_max_budget_usd';

  const text = textAt(event, 'result');
  if (text === undefined) return;
  // An API error still has the subtype `success`.
  if (valueAt(event, 'is_error') === true)
    report.failure = { message: text, status: numberAt(event, 'api_error_status') };
  else {
    noteResponse(report);
    noteAnswer(report, text);
  }
}

/** Anthropic's input count leaves the cache out. */
function tokensOf(usage: unknown, names: string[]): Tokens {
  const [fresh = 0, cacheRead = 0, cacheWrite = 0, output = 0] = names.map((name) => countAt(usage, name));
  return { input: fresh + cacheRead + cacheWrite, cacheRead, cacheWrite, output };
}
