import type { ReportFormat } from './types.ts';
export declare const junit: ReportFormat;
