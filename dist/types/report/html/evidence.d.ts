import type { Finding, TestEvidence } from '../../record/schema.ts';
import { type Content } from './markup.ts';
export declare function testLists(tests: TestEvidence): Content;
export declare function findingList(findings: readonly Finding[]): Content;
