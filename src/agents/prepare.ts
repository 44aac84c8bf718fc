import { realpathSync, statSync } from 'node:fs';
import { join } from 'node:path';
import type { Command } from '../process/types.ts';
import { shellWord } from '../support/shell.ts';
import { baseCommand } from './base-command.ts';
import type { AgentCli, Launch, Provider } from './clis/types.ts';
import { writeHomeFile } from './home-files.ts';
import { parseMcpServers, type McpServers } from './mcp.ts';
import { composePrompt, unloadedContext } from './prompt.ts';
import { pick } from './provider.ts';
import { findSignIn, type FoundSignIn } from './sign-in.ts';
import type { AgentRequest } from './types.ts';

/** A CLI that is ready to start. */
export interface PreparedCli {
  cli: AgentCli;
  provider: Provider;
  signIn?: FoundSignIn;
  launch: Launch;
  command: Omit<Command, 'command'> & { command: string[] };
}

/** Fills the private home of the CLI at `program`, and works out its command. */
export async function prepareCli(
  cli: AgentCli,
  program: string,
  request: AgentRequest,
  home: string,
): Promise<PreparedCli> {
  const { setup, directory } = request;
  const provider = cli.provider(setup, request.env);
  const signIn = await findSignIn(provider);
  const instructions = cli.instructionFiles((path) => isFile(join(directory, path)));
  const prompt = composePrompt(request, unloadedContext(request, cli, instructions));
  const mcpServers =
    setup.mcpConfig === undefined
      ? {}
      : parseMcpServers(setup.mcpConfig, `of ${setup.name}`, pick(request.env, setup.env));
  const sandboxed = request.isolation.sandbox.kind !== 'none';
  const launch = cli.launch({
    ...request,
    prompt,
    home,
    provider,
    signedIn: !!signIn,
    sandboxed,
    instructions,
    mcpServers,
  });

  for (const [path, text] of Object.entries(launch.files ?? {})) await writeHomeFile(home, path, text);
  if (signIn) await writeHomeFile(home, signIn.target, JSON.stringify(signIn.content));

  const restrictNetwork = request.restrictNetwork || launch.confine === true;
  const base = baseCommand({ ...request, restrictNetwork }, home, [...provider.hosts, ...(signIn?.hosts ?? [])]);
  const command = {
    ...base,
    cwd: launch.confine ? home : directory,
    command: [program, ...launch.args, ...setup.args],
    // A reader runs none of the tree's programs, which could otherwise pass for node or git.
    pathPrefix: request.access === 'write' ? base.pathPrefix : [],
    // The sandbox shows the paths that these name.
    userText: [program, ...setup.args, ...serverWords(mcpServers)].map(shellWord).join(' '),
    env: { ...base.env, ...provider.env, ...launch.env },
    readable: [...(base.readable ?? []), ...installation(program), ...(launch.confine ? [directory] : [])],
    input: launch.input ?? prompt,
    stdoutToFile: launch.stdoutToFile,
  };
  return { cli, provider, signIn, launch, command };
}

/** A CLI may be a dependency of the checkout, which is hidden. Its platform binary is a package beside it. */
function installation(program: string): string[] {
  const packages = /^.*?\/node_modules(?=\/)/.exec(realpathSync(program))?.[0];
  return packages === undefined ? [program] : [program, packages];
}

function serverWords(servers: McpServers): string[] {
  return Object.values(servers).flatMap((server) => ('url' in server ? [] : [server.command, ...server.args]));
}

function isFile(path: string): boolean {
  try {
    return statSync(path).isFile();
  } catch {
    return false;
  }
}
