import type { ToolReports } from './types.ts';
/** Tests are named as under `cargo test`, so that a command may run both. */
export declare const nextestReports: ToolReports;
