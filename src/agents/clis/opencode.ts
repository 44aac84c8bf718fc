import { join } from 'node:path';
import { countAt, numberAt, parseEvent, textAt, valueAt } from '../json.ts';
import { mapServers } from '../mcp.ts';
import { firstSet, hostsOf, userFile, withApiVersion } from '../provider.ts';
import { noteAnswer, noteResponse, noteRetry, noteUsage } from '../report.ts';
import { chooseVendor, VENDOR_HOSTS, VENDOR_KEY_NAMES, vendorOfModel } from '../vendors.ts';
import type { AgentCli, Launch, LaunchContext, Report } from './types.ts';

const API_VERSIONS: Record<string, string> = { anthropic: 'v1', google: 'v1beta' };
const SIGN_IN_HOSTS: Record<string, string[]> = {
  openai: ['chatgpt.com', 'auth.openai.com'],
  opencode: ['opencode.ai'],
  'github-copilot': ['*.githubcopilot.com'],
};

export const opencode: AgentCli = {
  name: 'opencode',
  title: 'OpenCode',
  release: { registry: 'npm', package: 'opencode-ai', version: '1.19.5', needsInstallScript: true },
  supportsMcp: true,

  modelName(typed) {
    const vendor = vendorOfModel(typed);
    return vendor && (!typed.includes('/') || typed.startsWith('gemini/'))
      ? `${vendor.id}/${typed.replace('gemini/', '')}`
      : typed;
  },
  refuse: ({ name, model }) =>
    model === undefined || model.includes('/')
      ? undefined
      : { message: `The model of agent "${name}" names no provider.`, remedy: `Write opencode:PROVIDER/${model}.` },

  provider({ model }, env) {
    const vendor = chooseVendor(model, env);
    const key = vendor && firstSet(env, vendor.keyNames);
    const baseUrl = vendor && firstSet(env, vendor.baseUrlNames);
    const version = vendor && API_VERSIONS[vendor.id];
    return {
      id: vendor?.id,
      env: vendor && key !== undefined ? Object.fromEntries(vendor.keyNames.map((name) => [name, key])) : {},
      keyNames: vendor?.keyNames ?? VENDOR_KEY_NAMES,
      hasKey: key !== undefined,
      keyIsOptional: baseUrl !== undefined || vendor?.hosts.length === 0,
      baseUrl: baseUrl && version ? withApiVersion(baseUrl, version) : baseUrl,
      hosts: hostsOf(baseUrl, vendor?.id === 'opencode' ? ['opencode.ai'] : (vendor?.hosts ?? VENDOR_HOSTS)),
      signIn: {
        source: userFile(env, 'XDG_DATA_HOME', '.local/share', 'opencode/auth.json'),
        target: '.local/share/opencode/auth.json',
        fields: vendor && [vendor.id],
        hosts: vendor ? (SIGN_IN_HOSTS[vendor.id] ?? []) : Object.values(SIGN_IN_HOSTS).flat(),
        command: 'opencode auth login',
      },
    };
  },

  instructionFiles: (has) => ['AGENTS.md', 'CLAUDE.md'].filter(has).slice(0, 1),
  // A plugin's top-level code runs even with the project's configuration turned off.
  setAside: ['.opencode', 'opencode.json', 'opencode.jsonc'],
  launch,

  readLine(line, stream, report) {
    if (stream === 'stderr') {
      readLog(line, report);
      return;
    }
    const event = parseEvent(line);
    if (event?.type === 'text') noteAnswer(report, textAt(event, 'part.text') ?? '');
    if (event?.type === 'step_finish') readStep(event.part, report);
    if (event?.type === 'error') {
      const message = textAt(event, 'error.data.message') ?? textAt(event, 'error.name') ?? '';
      const isVague = textAt(event, 'error.name') === 'UnknownError' && message.includes('Check server logs');
      // It reads like an outage and is not one. The log has the cause.
      if (isVague) report.failure ??= { message: 'an internal error, which an unknown model also causes' };
      else report.failure = { message, status: numberAt(event, 'error.data.statusCode') };
    } else if (event) noteResponse(report);
  },
};

function launch({
  setup,
  directory,
  access,
  restrictNetwork,
  provider,
  instructions,
  mcpServers,
}: LaunchContext): Launch {
  const readOnly = access === 'read-only';
  const denied = [
    // Its plan agent is not read-only: the shell tool still writes.
    ...(readOnly ? ['edit', 'bash', 'task', 'external_directory'] : []),
    ...(readOnly || restrictNetwork ? ['webfetch', 'websearch', 'codesearch'] : []),
  ];
  // A model that is declared need not be in the list that this version was built with.
  const models = setup.model === undefined ? {} : { [setup.model.slice(setup.model.indexOf('/') + 1)]: {} };
  const config = {
    ...(provider.id !== undefined && {
      enabled_providers: [provider.id],
      provider: { [provider.id]: { options: { baseURL: provider.baseUrl }, models } },
    }),
    instructions: instructions.map((path) => join(directory, path)),
    permission: Object.fromEntries(denied.map((tool) => [tool, 'deny'])),
    snapshot: false,
    share: 'disabled',
    mcp: mapServers(mcpServers, (server) =>
      'url' in server
        ? { type: 'remote', url: server.url, headers: server.headers }
        : { type: 'local', command: [server.command, ...server.args], environment: server.env },
    ),
  };
  return {
    args: [
      // It believes $PWD over its working directory, and with no title it pays a second model for one.
      ...['run', '--format', 'json', '--auto', '--dir', directory, '--title', 'patchrace'],
      ...['--print-logs', '--log-level', 'ERROR'],
      ...(setup.model === undefined ? [] : ['--model', setup.model]),
    ],
    env: {
      OPENCODE_CONFIG_CONTENT: JSON.stringify(config),
      OPENCODE_DISABLE_PROJECT_CONFIG: '1',
      OPENCODE_DISABLE_AUTOUPDATE: '1',
      OPENCODE_DISABLE_MODELS_FETCH: '1',
      OPENCODE_DISABLE_LSP_DOWNLOAD: '1',
    },
  };
}

/** Retries show in the log alone. */
function readLog(line: string, report: Report): void {
  const message = /^timestamp=.* error(?:\.error)?="([^"]*)/.exec(line)?.[1];
  if (message === undefined) return;
  if (line.includes(' message="stream error"')) noteRetry(report, { message });
  else if (line.includes(' message=failed ')) report.failure = { message };
}

/** Each step has its own counts, whose input leaves out the cache and whose output leaves out reasoning. */
function readStep(step: unknown, report: Report): void {
  const count = (name: string): number => countAt(valueAt(step, 'tokens'), name);
  const [cacheRead, cacheWrite] = [count('cache.read'), count('cache.write')];
  const tokens = {
    input: count('input') + cacheRead + cacheWrite,
    cacheRead,
    cacheWrite,
    output: count('output') + count('reasoning'),
  };
  noteUsage(report, { tokens, requests: 1 });
  report.reportedUsd = (report.reportedUsd ?? 0) + (numberAt(step, 'cost') ?? 0);
}
