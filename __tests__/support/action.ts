// Starts the bundled Action as a runner does, and reads what it leaves as a runner would.
import { readFileSync } from 'node:fs';
import { join } from 'node:path';
import { execa } from 'execa';
import { parse } from 'yaml';
import { checkOut } from './action-checkout.ts';
import { bundlePath, COMPILE_CACHE } from './bundle.ts';
import { REPOSITORY, TOKENS } from './github/accounts.ts';
import { cleanEnv, PROJECT_ROOT, scratchFolder, writeFiles } from './scratch.ts';

export const ACTION = parse(readFileSync(join(PROJECT_ROOT, 'action.yml'), 'utf8'));

/** What the runner hands to every JavaScript action, and no child of ours may see. */
export const RUNNER_SECRETS = {
  ACTIONS_RUNTIME_TOKEN: 'dummy-runtime-token-0000',
  ACTIONS_ID_TOKEN_REQUEST_TOKEN: 'dummy-oidc-token-0000',
};

/** Runs one step to its end. See `startAction` for the options. */
export function runAction(site, event, inputs, options) {
  return startAction(site, event, inputs, options).finished;
}

/**
 * `inputs` are a step's `with:`. Options: `env`, `token`, `attempt`, and either `workspace` or `checkout`, the options
 * of `checkOut`. Returns the process, and a promise of { exitCode, log, outputs, summary, commands, annotations, record }.
 */
export function startAction(site, event, inputs = {}, options = {}) {
  const { env, token = TOKENS.write, attempt = 1, workspace = checkOut(site, event, options.checkout) } = options;
  const unknown = Object.keys(inputs).filter((name) => !(name in ACTION.inputs));
  if (unknown.length > 0) throw new Error(`action.yml has no input ${unknown.join(', ')}`);

  const files = scratchFolder('runner');
  writeFiles(files, { event: JSON.stringify(event.payload), output: '', summary: '', env: '', path: '' });
  const given = Object.entries(ACTION.inputs).map(([name, { default: fallback = '' }]) => [
    `INPUT_${name.toUpperCase()}`,
    String(inputs[name] ?? fallback.replace('${{ github.token }}', token)),
  ]);
  const child = execa(process.execPath, [bundlePath(ACTION.runs.main.replace('dist/', ''))], {
    cwd: workspace,
    extendEnv: false,
    reject: false,
    all: true,
    stdin: 'ignore',
    env: cleanEnv({
      ...Object.fromEntries(given),
      ...COMPILE_CACHE,
      ...RUNNER_SECRETS,
      CI: 'true',
      GITHUB_ACTIONS: 'true',
      GITHUB_ACTOR: event.payload.sender.login,
      GITHUB_API_URL: site.github.apiUrl,
      GITHUB_GRAPHQL_URL: site.github.graphqlUrl,
      GITHUB_SERVER_URL: site.github.url,
      GITHUB_REPOSITORY: REPOSITORY,
      GITHUB_EVENT_NAME: event.name,
      GITHUB_REF: event.ref,
      GITHUB_SHA: event.sha,
      GITHUB_RUN_ID: String(event.runId),
      GITHUB_RUN_ATTEMPT: String(attempt),
      GITHUB_WORKSPACE: workspace,
      GITHUB_EVENT_PATH: join(files, 'event'),
      GITHUB_OUTPUT: join(files, 'output'),
      GITHUB_STEP_SUMMARY: join(files, 'summary'),
      GITHUB_ENV: join(files, 'env'),
      GITHUB_PATH: join(files, 'path'),
      RUNNER_TEMP: scratchFolder('runner-temp'),
      ...env,
    }),
  });
  const readOutputs = () => parseOutputs(readFileSync(join(files, 'output'), 'utf8'));
  const finished = child.then(({ exitCode, all: log }) => {
    const outputs = readOutputs();
    const commands = parseCommands(log);
    return {
      exitCode,
      log,
      workspace,
      outputs,
      commands,
      annotations: commands.filter(({ name }) => ['error', 'warning', 'notice'].includes(name)),
      summary: readFileSync(join(files, 'summary'), 'utf8'),
      record: outputs['results-json'] ? JSON.parse(readFileSync(outputs['results-json'], 'utf8')) : undefined,
    };
  });
  return { child, readOutputs, finished };
}

function parseOutputs(text) {
  const pairs = [...text.matchAll(/^([\w-]+)<<(.+)\n([^]*?)\n\2$/gm)].map(([, name, , value]) => [name, value]);
  const unknown = pairs.filter(([name]) => !(name in ACTION.outputs));
  if (unknown.length > 0) throw new Error(`action.yml has no output ${unknown[0][0]}`);
  return Object.fromEntries(pairs);
}

/** Every line that a runner would obey: `::name` after any white space, or `##[name]` anywhere. */
function parseCommands(log) {
  const decode = (text) => text.replace(/%(25|0D|0A|3A|2C)/g, decodeURIComponent);
  return log.split(/[\r\n]/).flatMap((line) => {
    const match = /^\s*::([\w-]+)(?: (.*?))?::(.*)$/s.exec(line) ?? /##\[([\w-]+)(.*?)\](.*)$/s.exec(line);
    if (match === null) return [];
    const [, name, properties = '', message] = match;
    const pairs = [...properties.matchAll(/(\w+)=([^,]*)/g)].map(([, key, value]) => [key, decode(value)]);
    return [{ ...Object.fromEntries(pairs), name, message: decode(message) }];
  });
}
