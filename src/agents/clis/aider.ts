// Written from Aider's source and never run against it.
import { readHomeLogs } from '../home-files.ts';
import { countAt, numberAt, textAt, valueAt } from '../json.ts';
import { firstSet, hostsOf } from '../provider.ts';
import { appendAnswer, noteResponse, noteRetry } from '../report.ts';
import { chooseVendor, VENDOR_KEY_NAMES } from '../vendors.ts';
import type { AgentCli, Launch, LaunchContext, Usage } from './types.ts';

const LOG_FOLDER = '.aider/analytics';

export const aider: AgentCli = {
  name: 'aider',
  title: 'Aider',
  release: { registry: 'pypi', package: 'aider-chat', version: '0.86.2' },
  supportsMcp: false,

  provider({ model }, env) {
    const vendor = chooseVendor(model, env);
    if (!vendor) return { env: {}, keyNames: VENDOR_KEY_NAMES, hasKey: false, hosts: [] };
    const [keyName] = vendor.keyNames;
    const key = firstSet(env, vendor.keyNames);
    const baseUrlName = keyName.replace(/KEY$/, 'BASE');
    const baseUrl = firstSet(env, [baseUrlName, ...vendor.baseUrlNames]);
    return {
      env: { ...(key && { [keyName]: key }), ...(baseUrl && { [baseUrlName]: baseUrl }) },
      keyNames: vendor.keyNames,
      hasKey: key !== undefined,
      keyIsOptional: baseUrl !== undefined || vendor.hosts.length === 0,
      baseUrl,
      hosts: hostsOf(baseUrl, vendor.hosts),
    };
  },

  instructionFiles: (has) => ['AGENTS.md', 'CONVENTIONS.md'].filter(has),
  // These can name commands to run, and override the environment.
  setAside: ['.aider.conf.yml', '.aider.model.settings.yml', '.aider.model.metadata.json', '.env'],
  launch,

  // It prints text only, and exits with 0 after an API error.
  readLine(line, stream, report) {
    if (/^litellm\.\w+(Error|Timeout)?: /.test(line)) noteRetry(report, { message: line });
    else if (/^Tokens: .* sent/.test(line)) noteResponse(report);
    else if (stream === 'stdout') appendAnswer(report, `${line}\n`);
  },

  async readUsage(home, report) {
    const requests = new Map<string, Usage>();
    for await (const entry of readHomeLogs(home, LOG_FOLDER)) {
      if (textAt(entry, 'event') !== 'message_send') continue;
      const sent = valueAt(entry, 'properties');
      const tokens = {
        input: countAt(sent, 'prompt_tokens'),
        cacheRead: 0,
        cacheWrite: 0,
        output: countAt(sent, 'completion_tokens'),
      };
      // The log hides the name of a model that Aider does not know.
      const model = textAt(sent, 'main_model');
      requests.set(String(requests.size), {
        model: model?.includes('REDACTED') ? undefined : model,
        tokens,
        requests: 1,
      });
      report.reportedUsd = numberAt(sent, 'total_cost');
    }
    return requests;
  },
};

function launch({ setup, prompt, home, access, instructions }: LaunchContext): Launch {
  return {
    args: [
      ...['--message-file', `${home}/prompt.md`, '--analytics-log', `${home}/${LOG_FOLDER}/log.jsonl`],
      ...['--chat-history-file', `${home}/chat.md`, '--input-history-file', `${home}/input.txt`],
      ...['--yes-always', '--no-auto-commits', '--no-dirty-commits', '--no-gitignore', '--no-pretty'],
      // A streamed answer has no usage, and URLs in the prompt would be fetched.
      ...['--no-stream', '--no-detect-urls', '--no-check-update', '--no-analytics', '--no-show-model-warnings'],
      ...instructions.flatMap((path) => ['--read', path]),
      ...(access === 'read-only' ? ['--chat-mode', 'ask', '--dry-run'] : []),
      ...(setup.model === undefined ? [] : ['--model', setup.model]),
    ],
    files: { 'prompt.md': prompt, [`${LOG_FOLDER}/log.jsonl`]: '' },
    input: '',
  };
}
