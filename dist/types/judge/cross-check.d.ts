import type { TaskSummary } from '../record/schema.ts';
import type { Exam } from './exam.ts';
export interface Contender {
    name: string;
    tree: string;
}
type Disagreements = NonNullable<TaskSummary['disagreements']>;
/** Runs each author's new tests against the others' source, and lists the tests that some of them fail. */
export declare function crossCheck(exam: Exam, authors: Contender[], contenders: Contender[]): Promise<Disagreements>;
export {};
