import * as z from 'zod';
import type { Environment } from '../support/context.ts';
declare const localServer: z.ZodObject<{
    command: z.ZodString;
    args: z.ZodDefault<z.ZodArray<z.ZodString>>;
    env: z.ZodDefault<z.ZodRecord<z.ZodString, z.ZodString>>;
}, z.core.$strip>;
declare const remoteServer: z.ZodObject<{
    url: z.ZodString;
    type: z.ZodCatch<z.ZodEnum<{
        http: "http";
        sse: "sse";
    }>>;
    headers: z.ZodDefault<z.ZodRecord<z.ZodString, z.ZodString>>;
}, z.core.$strip>;
export type McpServer = z.infer<typeof localServer> | z.infer<typeof remoteServer>;
export type McpServers = Record<string, McpServer>;
/** The servers of an MCP config. `${NAME}` in any value stands for that entry of `variables`. */
export declare function parseMcpServers(text: string, origin: string, variables?: Environment): McpServers;
/** The servers in a CLI's own notation. */
export declare function mapServers<Entry>(servers: McpServers, convert: (server: McpServer) => Entry): Record<string, Entry>;
export {};
