import type { Command } from '../process/types.ts';
import type { AgentRequest } from './types.ts';

/** What the process of any agent gets: its tree, its tools and its time. A restricted network reaches `hosts` too. */
export function baseCommand(request: AgentRequest, home: string, hosts: string[] = []): Omit<Command, 'command'> {
  const { toolchain, settings } = request;
  return {
    cwd: request.directory,
    home,
    passEnv: request.setup.env,
    env: toolchain.env,
    pathPrefix: toolchain.pathPrefix,
    readable: toolchain.readable,
    allowedHosts: request.restrictNetwork ? [...new Set([...hosts, ...(settings.allowed_hosts ?? [])])] : undefined,
    timeoutSeconds: request.timeoutSeconds,
    signal: request.signal,
  };
}
