import { posix } from 'node:path';
import { PULL_REQUEST_ENTRY } from '../record/vocabulary.ts';
import type { AgentDefinition, AgentEntry } from '../settings/schema.ts';
import { nearestName } from '../settings/spelling.ts';
import { PatchraceError } from '../support/errors.ts';
import { AGENT_CLIS, findCli } from './clis/index.ts';
import type { AgentCli } from './clis/types.ts';
import { parseMcpServers } from './mcp.ts';
import type { AgentSetup } from './types.ts';

type Read = (path: string) => Promise<string>;
type Identity = Pick<AgentSetup, 'name' | 'cli' | 'model' | 'command'>;

/** Turns agent entries into setups, or refuses them. `read` gives the text of `add_context` and `mcp_config` files. */
export async function resolveSetups(entries: AgentEntry[], read: Read): Promise<AgentSetup[]> {
  const setups: AgentSetup[] = [];
  for (const entry of entries) {
    const setup = await resolveSetup(typeof entry === 'string' ? { agent: entry } : entry, read);
    checkName(setup.name, setups);
    setups.push(setup);
  }
  return setups;
}

/** Which agent an entry means and what it is called. Reads no file. */
export function identify(entry: AgentEntry): Identity {
  const definition = typeof entry === 'string' ? { agent: entry } : entry;
  return definition.command === undefined ? identifyBuiltIn(definition) : identifyCommand(definition);
}

async function resolveSetup(definition: AgentDefinition, read: Read): Promise<AgentSetup> {
  const setup: AgentSetup = {
    ...identify(definition),
    args: definition.args ?? [],
    env: definition.env ?? [],
    preamble: definition.preamble,
    contextFiles: {},
  };
  const cli = findCli(setup.cli);
  const refusal = cli?.refuse?.(setup);
  if (refusal) throw new PatchraceError(refusal.message, refusal.remedy);
  checkVariableNames(setup);

  for (const path of definition.remove_context ?? []) setup.contextFiles[treePath(path, setup)] = null;
  for (const [path, source] of Object.entries(definition.add_context ?? {})) {
    setup.contextFiles[treePath(path, setup)] = await read(source);
  }
  if (definition.mcp_config !== undefined) {
    if (!cli?.supportsMcp) {
      throw new PatchraceError(
        `Agent "${setup.name}" has an mcp_config, which ${cli?.title ?? 'a command'} cannot be given.`,
        `Remove it, or use one of ${names(AGENT_CLIS.filter(({ supportsMcp }) => supportsMcp))}.`,
      );
    }
    setup.mcpConfig = await read(definition.mcp_config);
    parseMcpServers(setup.mcpConfig, definition.mcp_config);
  }
  return setup;
}

function identifyCommand({ name, agent, command, model }: AgentDefinition): Identity {
  if (agent !== undefined && agent.toLowerCase() !== 'command') {
    throw new PatchraceError(`Agent "${name ?? agent}" has both an agent and a command.`, 'Keep one of the two.');
  }
  if (name === undefined) {
    throw new PatchraceError('An agent with a command has no name.', 'Write { name: mine, command: "my-agent" }.');
  }
  return { name: name.trim(), cli: 'command', command, model };
}

function identifyBuiltIn(definition: AgentDefinition): Identity {
  const typed = definition.agent ?? definition.name;
  if (typed === undefined) {
    throw new PatchraceError('An agent entry names no agent.', 'Give it an `agent`, or a `name` and a `command`.');
  }
  const [cliName = '', ...modelParts] = typed.split(':');
  const cli = findCli(cliName.trim());
  if (!cli) throw unknownAgent(cliName.trim());

  const inlineModel = modelParts.length > 0 ? modelParts.join(':').trim() : undefined;
  const model = definition.model ?? inlineModel;
  if (inlineModel !== undefined && inlineModel !== model) {
    throw new PatchraceError(`Agent "${typed}" also has the model "${String(model)}".`, 'Give the model once.');
  }
  if (model === '' || model?.startsWith('-')) {
    throw new PatchraceError(`Agent "${typed}" has no valid model.`, `Write ${cli.name}:MODEL, or just ${cli.name}.`);
  }
  const ownName = definition.agent === undefined ? undefined : definition.name?.trim();
  return {
    name: ownName ?? (model === undefined ? cli.name : `${cli.name} (${model})`),
    cli: cli.name,
    model: model === undefined ? undefined : (cli.modelName?.(model) ?? model),
  };
}

function unknownAgent(typed: string): PatchraceError {
  if (typed.toLowerCase() === PULL_REQUEST_ENTRY) return reservedName();
  const suggestion = nearestName(
    typed,
    AGENT_CLIS.map(({ name }) => name),
  );
  return new PatchraceError(
    `Unknown agent "${typed}".${suggestion ? ` Did you mean "${suggestion}"?` : ''}`,
    `Use one of ${names(AGENT_CLIS)}, or define it in the settings file with a name and a command.`,
  );
}

function reservedName(): PatchraceError {
  return new PatchraceError(
    `The name "${PULL_REQUEST_ENTRY}" is reserved for a pull request's own patch.`,
    'Give the agent another name.',
  );
}

function checkName(name: string, earlier: AgentSetup[]): void {
  if (name === '') throw new PatchraceError('An agent has a blank name.', 'Give it a name for the scoreboard.');
  if (name.toLowerCase() === PULL_REQUEST_ENTRY) throw reservedName();
  if (earlier.some((setup) => setup.name.toLowerCase() === name.toLowerCase())) {
    throw new PatchraceError(
      `Agent "${name}" is listed twice.`,
      'Give each entry its own `name`, or set `runs` to try one agent several times.',
    );
  }
}

function checkVariableNames({ name, env }: AgentSetup): void {
  // The entry is not quoted: one with a `=` in it probably holds a secret.
  if (env.every((variable) => /^[A-Za-z_]\w*$/.test(variable))) return;
  throw new PatchraceError(
    `The env of agent "${name}" holds something that is not the name of a variable.`,
    'List names only, and set their values in the environment that patchrace runs in.',
  );
}

function treePath(path: string, setup: AgentSetup): string {
  const normal = posix.normalize(path).replace(/\/$/, '');
  const parts = normal.toLowerCase().split('/');
  if (parts.some((part) => ['', '.', '..', '.git'].includes(part))) {
    throw new PatchraceError(
      `The context path "${path}" of agent "${setup.name}" is not a file of the worktree.`,
      "Give it relative to the repository's top, such as AGENTS.md.",
    );
  }
  return normal;
}

function names(clis: AgentCli[]): string {
  return clis.map(({ name }) => name).join(', ');
}
