/** Whether some CLI loads this path from a repository as settings, hooks, plugins, MCP servers or instructions. */
export declare function isAgentConfigPath(path: string): boolean;
/** Gitignore patterns of what the CLIs leave in a tree. */
export declare const AGENT_LEFTOVERS: string[];
