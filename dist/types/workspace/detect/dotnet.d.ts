import type { Ecosystem } from './types.ts';
export declare const dotnet: Ecosystem;
