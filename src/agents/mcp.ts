import * as z from 'zod';
import type { Environment } from '../support/context.ts';
import { errorMessage, PatchraceError } from '../support/errors.ts';

const textMap = z.record(z.string(), z.string()).default({});

const localServer = z.object({ command: z.string().min(1), args: z.array(z.string()).default([]), env: textMap });
const remoteServer = z.object({
  url: z.string().min(1),
  type: z.enum(['http', 'sse']).catch('http'),
  headers: textMap,
});
const mcpDocument = z.object({ mcpServers: z.record(z.string(), z.union([localServer, remoteServer])) });

export type McpServer = z.infer<typeof localServer> | z.infer<typeof remoteServer>;
export type McpServers = Record<string, McpServer>;

const SHAPE = 'Write it as {"mcpServers": {"NAME": {"command": "...", "args": []}}}, or give a server a "url".';

/** The servers of an MCP config. `${NAME}` in any value stands for that entry of `variables`. */
export function parseMcpServers(text: string, origin: string, variables: Environment = {}): McpServers {
  const expand = (_key: string, value: unknown): unknown =>
    typeof value === 'string' ? value.replace(/\$\{(\w+)\}/g, (all, name: string) => variables[name] ?? all) : value;
  let document: unknown;
  try {
    document = JSON.parse(text.replace(/^\uFEFF/, ''), expand);
  } catch (error) {
    throw new PatchraceError(`The MCP config ${origin} is not JSON: ${errorMessage(error)}.`, SHAPE);
  }
  const parsed = mcpDocument.safeParse(document);
  if (parsed.success) return parsed.data.mcpServers;
  const place = parsed.error.issues[0]?.path.join('.') || 'mcpServers';
  throw new PatchraceError(`The MCP config ${origin} has no valid ${place}.`, SHAPE);
}

/** The servers in a CLI's own notation. */
export function mapServers<Entry>(servers: McpServers, convert: (server: McpServer) => Entry): Record<string, Entry> {
  return Object.fromEntries(Object.entries(servers).map(([name, server]) => [name, convert(server)]));
}
