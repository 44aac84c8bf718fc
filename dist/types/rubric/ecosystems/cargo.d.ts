import { type Ecosystem } from './ecosystem.ts';
export declare const cargo: Ecosystem;
